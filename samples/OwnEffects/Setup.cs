using Sk68xx.Lighting;

namespace OwnEffects;

public static class Setup
{
    public static void Configure(LightBuilder light)
    {
        light.AddEffect(new Swell());
        light.AddEffect(new Embers());
        light.AddEffect(new FastSwell());
        light.AddPalette(new Palette("Reef", "002060", "00c0b0", "ff7060"));
    }
}
