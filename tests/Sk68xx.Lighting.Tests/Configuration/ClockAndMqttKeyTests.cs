namespace Sk68xx.Lighting.Tests;

public class ClockAndMqttKeyTests
{
    [Theory]
    [InlineData("51.477", "-2.591", 51.477, -2.591)]
    [InlineData("51,477", "2,591 W", 51.477, -2.591)]
    [InlineData("33.9° S", "151.2°e", -33.9, 151.2)]
    [InlineData("−33.9", "+18", -33.9, 18)]
    public void A_place_is_read_as_maps_give_it(string latitude, string longitude, double north, double east)
    {
        Assert.Equal((north, east), Config.Read(Config.With($"Clock.Latitude: {latitude}\n  Longitude: {longitude}")).Clock.Place);
    }

    [Theory]
    [InlineData("Clock.Latitude: 91\n  Longitude: 0", 5, "from -90 to 90")]
    [InlineData("Clock.Latitude: -33.9 S\n  Longitude: 0", 5, "decimal degrees")]
    [InlineData("Clock.Latitude: NaN\n  Longitude: 0", 5, "decimal degrees")]
    [InlineData("Clock.Latitude: 2.5 W\n  Longitude: 51 N", 5, "decimal degrees")]
    [InlineData("Clock.Latitude: 51.48, -2.59\n  Longitude: 0", 5, "decimal degrees")]
    [InlineData("Clock.Latitude: N\n  Longitude: 0", 5, "decimal degrees")]
    [InlineData("Clock.Latitude: '-'\n  Longitude: 0", 5, "decimal degrees")]
    [InlineData("Mqtt.Broker: 'host:'", 5, "1 to 65535")]
    [InlineData("Mqtt.Broker: host/lights", 5, "a name or an address")]
    [InlineData("Clock.Latitude: 51", 4, "Clock.Longitude is missing")]
    [InlineData("Mqtt.Broker: host:70000", 5, "1 to 65535")]
    [InlineData("Mqtt.Broker: host:0", 5, "1 to 65535")]
    [InlineData("Mqtt.Broker: 1883", 5, "a name or an address")]
    [InlineData("Mqtt.Broker: http://host", 5, "a name or an address")]
    [InlineData("Mqtt.Broker: mqtts://host\n  Tls: false", 5, "Remove one")]
    [InlineData("Mqtt.Broker: host\n  Topic: lights/+", 6, "no + or #")]
    [InlineData("Mqtt.Broker: host\n  Group: lights/#", 6, "no + or #")]
    [InlineData("Mqtt.Broker: host\n  Topic: $SYS", 6, "no $")]
    public void A_mistake_is_refused_at_its_line(string setting, int line, string saying) => Config.AssertRefused(Config.With(setting), line, saying);

    [Theory]
    [InlineData("192.168.1.5", "192.168.1.5", 1883, false)]
    [InlineData("broker.home:1884", "broker.home", 1884, false)]
    [InlineData("broker.home\n  Tls: yes", "broker.home", 8883, true)]
    [InlineData("mqtt://core-mosquitto:1883/", "core-mosquitto", 1883, false)]
    [InlineData("mqtts://broker.home", "broker.home", 8883, true)]
    [InlineData("'[::1]:1884'", "::1", 1884, false)]
    public void A_broker_is_a_host_with_an_optional_port(string written, string host, int port, bool tls)
    {
        MqttConfig mqtt = Config.Read(Config.With($"Mqtt.Broker: {written}")).Mqtt;

        Assert.Equal((host, port, tls, true), (mqtt.Host, mqtt.Port, mqtt.Tls, mqtt.Discovery));
    }

    [Theory]
    [InlineData("Mqtt.Topic: porch")]
    [InlineData("Mqtt.Broker: none")]
    public void Without_a_broker_there_is_no_MQTT(string setting) => Assert.Null(Config.Read(Config.With(setting)).Mqtt);

    [Theory]
    [InlineData("Mqtt.Broker: mqtt://ada:hunter2@host")]
    [InlineData("Mqtt.Broker: host\n  Password: hunter2")]
    [InlineData("Mqtt.Broker: host\n  User: ada\n  Password: hunter2 #1")]
    [InlineData("Mqtt.Broker: host\n  User: ada\n  Password: [hunter2]")]
    [InlineData("Mqtt.Broker: host\n  User: ada\n  Password hunter2: x")]
    [InlineData("Mqtt.Broker: host\n  User: ada\n  Pasword: hunter2")]
    public void No_error_shows_the_password(string setting) => Assert.DoesNotContain("hunter2", Config.Error(Config.With(setting)));
}
