using Meadow.Devices;
using Meadow.Hardware;
using Meadow.Peripherals.Leds;
using Meadow.Peripherals.Sensors.Buttons;
using Sk68xx.Lighting;

namespace Sk68xx.App;

/// <summary>A Project Lab: its four onboard buttons, and the SPI bus that its display does not use.</summary>
internal sealed class ProjectLabBoard(IProjectLabHardware hardware) : IBoard
{
    public IRgbLed? Led => hardware.RgbLed;

    public INetworkAdapter? Adapter => hardware.ComputeModule.NetworkAdapters.FirstOrDefault();

    public ISpiBus OpenBus()
    {
        return hardware.RevisionString.Split('.')[0] switch
        {
            "v1" or "v2" => throw new ConfigException(
                $"Project Lab {hardware.RevisionString} has no free SPI bus: its display is on the only one. Use a Project Lab v3 or later, or a Feather by itself."),
            "v3" => hardware.MikroBus1.SpiBus,
            _ => hardware.MikroBus2.SpiBus,
        };
    }

    /// <summary>The buttons are built in, so the configured pins play no part.</summary>
    public IReadOnlyDictionary<Button, IButton> OpenButtons(ButtonsConfig config)
    {
        (Button Role, IButton? Fitted)[] buttons =
        [
            (Button.Next, hardware.RightButton),
            (Button.Previous, hardware.LeftButton),
            (Button.Brighter, hardware.UpButton),
            (Button.Dimmer, hardware.DownButton),
        ];
        return buttons.Where(button => button.Fitted is not null).ToDictionary(button => button.Role, button => button.Fitted!);
    }
}
