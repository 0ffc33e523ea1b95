using Meadow.Peripherals.Leds;

namespace Sk68xx.Board;

/// <summary>What the onboard LED says.</summary>
internal static class StatusColor
{
    public const RgbLedColors Stopped = RgbLedColors.Red;
    public const RgbLedColors Offline = RgbLedColors.Blue;
    public const RgbLedColors CannotListen = RgbLedColors.Yellow;
    public const RgbLedColors Online = RgbLedColors.Green;
}
