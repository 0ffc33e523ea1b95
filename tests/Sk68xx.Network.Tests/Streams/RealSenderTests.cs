using System.Diagnostics;
using static Sk68xx.Network.Tests.Packets;

namespace Sk68xx.Network.Tests;

/// <summary>The npm senders, over loopback, through to what the virtual strip decodes.</summary>
public class RealSenderTests
{
    [SkippableTheory]
    [InlineData("sacn", 1)]
    [InlineData("artnet", 0)]
    public void Two_universes_light_an_RGB_strip(string package, int firstUniverse)
    {
        using var rig = new ListeningRig(Rig.Plain(200) with { Streams = ListeningRig.Everything });

        Send(rig, package, firstUniverse, [.. Fill("102030", 169), 1, 2, 3], [4, 5, 6, .. Fill("ff8000", 29)]);

        Assert.Equal("102030*169 010203 040506 ff8000*29", rig.NextFrame());
    }

    [SkippableTheory]
    [InlineData("sacn")]
    [InlineData("artnet")]
    public void Two_universes_light_an_RGBW_strip_from_a_start_channel(string package)
    {
        using var rig = new ListeningRig(Rig.Plain(129, Chip.Skc6812NeutralWhite) with
        {
            Streams = ListeningRig.Everything with { SacnUniverse = 511, ArtNetUniverse = 511, StartChannel = 5 },
        });

        Send(rig, package, 511, [9, 9, 9, 9, .. Fill("10203040", 126), 1, 2, 3, 4], Fill("05060708", 2));

        Assert.Equal("10203040*126 01020304 05060708*2", rig.NextFrame());
    }

    private static void Send(ListeningRig rig, string package, int firstUniverse, params byte[][] universes)
    {
        string node = Programs.Require("node");
        Skip.IfNot(Directory.Exists(Repository.PathTo($"tests/clients/node_modules/{package}")), "Run npm install in tests/clients.");
        int? port = rig.Listener.PortOf(package == "sacn" ? StreamProtocol.Sacn : StreamProtocol.ArtNet);
        string[] arguments = [Repository.PathTo($"tests/clients/send-{package}.js"), $"{port}", $"{firstUniverse}", .. universes.Select(Convert.ToHexString)];

        using Process sender = Process.Start(new ProcessStartInfo(node, arguments) { RedirectStandardError = true });
        string errors = sender.StandardError.ReadToEnd();
        sender.WaitForExit();
        Assert.True(sender.ExitCode == 0, errors);
    }
}
