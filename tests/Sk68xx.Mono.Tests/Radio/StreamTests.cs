namespace Sk68xx.Mono.Tests;

public sealed class StreamTests : RadioTest
{
    [SkippableFact]
    public void Each_protocol_is_heard_while_the_others_are_on_and_silent()
    {
        Start("streams");
        for (int protocol = Sender.Protocols.Length - 1; protocol >= 0; protocol--)
        {
            using var sender = new Sender(Board, protocol);
            Until(() => Board.Tell("source") == Sender.Protocols[protocol], $"{Sender.Protocols[protocol]} has the strip");
            AssertFramesCome();
        }

        AssertWithinBudget();
    }

    [SkippableTheory]
    [InlineData("", 1.1)]
    [InlineData("streams", 1.2)]
    public void A_running_stream_costs_one_call_a_packet(string option, double most)
    {
        Start(option);
        Keep(new Sender(Board, framesPerSecond: 200));
        AssertFramesCome();
        (int calls, int packets) = (Board[Dial.Calls], Board[Dial.DatagramsRead]);
        Until(() => Board[Dial.DatagramsRead] >= packets + 200, "200 packets are read");

        // The rest are the web server's accept, once a second, and the glances at other ports.
        Assert.InRange((double)(Board[Dial.Calls] - calls) / (Board[Dial.DatagramsRead] - packets), 0.99, most);
    }
}
