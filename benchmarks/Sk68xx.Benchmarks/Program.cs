using Sk68xx.Benchmarks;

switch (args)
{
    case []:
        new SpeedReport(IotWs2812b.Create(), quick: false).Print();
        return 0;
    case ["--quick"]:
        (double raw, double corrected, double bytes) = new SpeedReport(IotWs2812b.Create(), quick: true).Print();
        Console.WriteLine($$"""{"rawVsIot":{{raw:0.00}},"correctedVsIot":{{corrected:0.00}},"bytesPerFrame":{{bytes}}}""");
        return 0;
    case ["--soak"]:
        return SoakRun.Run();
    default:
        Console.Error.WriteLine("Run with no argument for every measure of speed, with --quick, or with --soak.");
        return 2;
}
