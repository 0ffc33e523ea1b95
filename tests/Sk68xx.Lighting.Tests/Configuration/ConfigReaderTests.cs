using System.Net;
using System.Text.RegularExpressions;

namespace Sk68xx.Lighting.Tests;

public class ConfigReaderTests
{
    private static readonly string Shipped = File.ReadAllText(Repository.PathTo("app.config.yaml"));

    [Fact]
    public void Chip_and_length_alone_give_a_light_that_is_safe_on_USB()
    {
        AppConfig config = Config.Read(Config.Strip());

        Assert.Equal((2.2, 60, 500), (config.Strip.Gamma, config.Strip.FrameRate, config.MaxMilliamps));
        Assert.Equal(new ButtonsConfig(), config.Buttons);
        Assert.Null(config.Matrix);
        Assert.Null(config.Web.Port);
    }

    [Fact]
    public void The_shipped_file_is_a_rainbow_on_30_pixels_with_four_buttons()
    {
        AppConfig config = Config.Read(Shipped);

        Assert.Equal(new StripConfig(Chip.Sk6812, 30), config.Strip);
        Assert.Equal("Rainbow", config.Startup.Effect.Name);
        Assert.Equal(new ButtonsConfig { Next = "D03", Previous = "D04", Brighter = "D12", Dimmer = "D13" }, config.Buttons);
    }

    [Fact]
    public void The_examples_in_the_shipped_file_work_once_uncommented()
    {
        AppConfig config = Config.Read(Regex.Replace(Shipped, @"# (?= *[A-Z]\w+:( |\n))", ""));

        Assert.Equal(("RGB", 5, 2), (config.Strip.Chip.Format.Order, config.Matrix.Height, config.Web.Allow.Count));
    }

    [Fact]
    public void Every_section_reaches_its_settings()
    {
        AppConfig config = Config.Read(Config.Strip() + """
              FrameRate: 29,97
              MarginNs: 25 ns
            Power:
              MaxMilliamps: 1500mA
            Matrix:
              Width: 6
              Serpentine: yes
              Origin: bottom-left
              Vertical: on
            Startup:
              Effect: SOLID
              Palette: default
              Brightness: 0
            Buttons:
              Next: d05
              Previous: none
            Web:
              Port: 81
              Name: Küche 2
              Hosts: Lights.Home, hall
            Streams:
              Ddp: off
              ArtNet: yes
              WledUdp: true
              SacnUniverse: 7
              ArtNetUniverse: 8
              StartChannel: 9
              Gamma: on
            """);

        Assert.Equal((29.97, 25, 1500), (config.Strip.FrameRate, config.Strip.MarginNs, config.MaxMilliamps));
        Assert.Equivalent(new { Width = 6, Height = 5, Serpentine = true, Origin = MatrixCorner.BottomLeft, Vertical = true }, config.Matrix);
        Assert.Equal(new StartupConfig { Effect = EffectCatalog.Solid, Brightness = 0 }, config.Startup);
        Assert.Equal(new ButtonsConfig { Next = "D05" }, config.Buttons);
        Assert.Equal((81, "Küche 2"), (config.Web.Port, config.Web.Name));
        Assert.Equal(["lights.home", "hall"], config.Web.Hosts);
        Assert.Equal(
            new StreamsConfig { Ddp = false, ArtNet = true, WledUdp = true, SacnUniverse = 7, ArtNetUniverse = 8, StartChannel = 9, Gamma = true },
            config.Streams);
    }

    [Theory]
    [InlineData("001122", "001122")]
    [InlineData("00E100", "00e100")]
    [InlineData("123456", "123456")]
    [InlineData("'#000000FF'", "000000ff")]
    [InlineData("Orange", "ffa500")]
    public void A_colour_is_hex_or_a_name_and_never_a_number(string written, string expected)
    {
        Assert.Equal(expected, Config.Read(Config.With($"Startup.Color: {written}")).Startup.Color.ToString());
    }

    // Published black-body tables give 2700 K in sRGB as about 255, 173, 89.
    [Theory]
    [InlineData("2700K")]
    [InlineData("2700 k")]
    [InlineData("WarmWhite")]
    public void A_colour_may_be_a_temperature(string written)
    {
        (byte red, byte green, byte blue, _) = Config.Read(Config.With($"Startup.Color: {written}")).Startup.Color.To8Bit();

        Assert.Equal(255, red);
        Assert.InRange(green, 167, 179);
        Assert.InRange(blue, 83, 95);
    }

    [Theory]
    [InlineData("10.0.0.7, 192.168.2.0/23")]
    [InlineData("10.0.0.7 192.168.2.0/23 fe80::/10")]
    [InlineData("[10.0.0.7, 192.168.2.0/23]")]
    [InlineData("\n    - 10.0.0.7\n    - 192.168.2.0/23")]
    public void A_list_is_parted_by_commas_or_spaces_or_is_a_YAML_list(string written)
    {
        IReadOnlyList<Subnet> allow = Config.Read(Config.With($"Web.Allow: {written}")).Web.Allow;
        string[] callers = ["10.0.0.7", "10.0.0.8", "::ffff:10.0.0.7", "192.168.3.255", "192.168.4.0", "::1"];

        Assert.Equal(["10.0.0.7", "::ffff:10.0.0.7", "192.168.3.255"], callers.Where(caller => allow.Any(subnet => subnet.Contains(IPAddress.Parse(caller)))));
    }

    [Theory]
    [InlineData("Startup.Effect: Rainbwo", "'Rainbwo'. Did you mean Rainbow?")]
    [InlineData("Startup.Palette: Defalt", "Did you mean Default?")]
    [InlineData("Startup.Color: ornage", "Did you mean orange?")]
    [InlineData("Startup.Color: FF880", "six hex digits")]
    [InlineData("Startup.Color: 300K", "from 1000 to 15000")]
    [InlineData("Startup.Brightness: 256", "from 0 to 255")]
    [InlineData("Startup.Brightness: 0.5", "whole number")]
    [InlineData("Streams.Sacn: ture", "Did you mean true?")]
    [InlineData("Streams.SacnUniverse: 0", "from 1 to 63999")]
    [InlineData("Power.MaxMilliamps: 1,500", "ambiguous")]
    [InlineData("Power.MaxMilliamps: -1", "from 0 to")]
    [InlineData("Power.MaxMilliamps: NaN", "from 0 to")]
    [InlineData("Power.MaxMilliamps: 2A", "mA")]
    [InlineData("Power.MaxMilliamps: 7", "draw 7.5 mA even when dark")]
    [InlineData("Matrix.Width: 8", "30 pixels leave 6 over")]
    [InlineData("Web.Allow: 10.0.0.1, 192.168.1", "'192.168.1'")]
    [InlineData("Web.Allow: 10.0.0.0/33", "ranges such as")]
    [InlineData("Web.Hosts: http://lights", "without http://")]
    [InlineData("Web.Name: ''", "1 to 64 characters")]
    [InlineData("Web.Port: 65536", "from 1 to 65535")]
    public void A_wrong_value_gives_the_line_and_what_is_allowed(string setting, string saying) => Config.AssertRefused(Config.With(setting), 5, saying);

    [Fact]
    public void A_budget_of_0_is_no_limit() => Assert.Null(Config.Read(Config.With("Power.MaxMilliamps: 0")).MaxMilliamps);

    [Fact]
    public void The_default_budget_must_cover_the_idle_current_too()
    {
        Assert.Equal(500, Config.Read(Config.Strip("SK6803", "500")).MaxMilliamps);
        Config.AssertRefused(Config.Strip("SK6803", "501"), 3, "Power.MaxMilliamps is 500 by default");
    }

    [Fact]
    public void A_matrix_needs_its_width() => Config.AssertRefused(Config.With("Matrix.Serpentine: true"), 4, "Matrix.Width is missing");

    [Fact]
    public void Two_buttons_cannot_share_a_pin() => Config.AssertRefused(Config.With("Buttons.Next: D03\n  Dimmer: d03"), 6, "Buttons.Next has that pin");
}
