using Sk68xx;

/// <summary>The shorter examples of the docs.</summary>
internal static class Recipes
{
    public static Chip[] OtherChips()
    {
        Chip swapped = Chip.Sk6812.WithChannelOrder("RGB");

        var timing = new ChipTiming(
            zeroHigh: new TimeWindow(220, 380),
            zeroLow: TimeWindow.AtLeast(580),
            oneHigh: new TimeWindow(580, 1000),
            oneLow: TimeWindow.AtLeast(220),
            resetNs: 280_000);
        var mine = new Chip("My LED", new PixelFormat("GRB"), timing, Chip.Sk6812.Emitters, idleMilliamps: 0.6);

        return [swapped, mine];
    }

    public static Chip[] OtherEmitters()
    {
        Chip binned = Chip.Skc6812WarmWhite.WithFourthEmitter(
            new Emitter(Chromaticity.FromWhiteBin("K3-A"), millicandela: 1800, milliamps: 16.5));
        Chip amber = Chip.Skc6812Amber.WithFourthEmitter(
            new Emitter(Chromaticity.FromWavelength(605), millicandela: 300, milliamps: 16.5));

        return [binned, amber];
    }
}
