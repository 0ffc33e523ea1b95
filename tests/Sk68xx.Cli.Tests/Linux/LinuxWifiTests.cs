namespace Sk68xx.Cli.Tests;

public sealed class LinuxWifiTests
{
    [Theory]
    [InlineData(" wlan0: 0000   54.  -56.  -256        0      0      0      0     12        0", -56)]
    [InlineData(" wlan0: 0000    0     0     0        0      0      0      0      0        0", null)]
    [InlineData("", null)]
    public void The_signal_is_the_level_of_a_connected_interface(string row, int? dbm)
    {
        Assert.Equal(dbm, LinuxWifi.Parse(["Inter-| sta-|   Quality        |", " face | tus | link level noise |", row]).SignalDbm);
    }
}
