using Sk68xx.Simulator;

namespace Sk68xx.Network.Tests;

public sealed class DesktopBrokerTests : BrokerTests
{
    private protected override IMqttConnection NewConnection() => new DesktopMqttConnection();
}
