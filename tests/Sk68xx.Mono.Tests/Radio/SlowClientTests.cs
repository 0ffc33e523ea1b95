using System.Net.Sockets;

namespace Sk68xx.Mono.Tests;

public sealed class SlowClientTests : RadioTest
{
    [SkippableFact]
    public void A_client_that_never_reads_delays_another_by_one_stalled_send_and_is_dropped()
    {
        StartWithEverything();
        AssertAnswers("/");
        Keep(Board.Connect("GET / HTTP/1.1\r\n\r\n"));
        Until(() => Board[Dial.Connections] == 1, "the client is let in");

        // The model makes each stall a second long.
        Until(
            () =>
            {
                int stalls = Board[Dial.StalledSends];
                AssertAnswers();
                Assert.InRange(Board[Dial.StalledSends] - stalls, 0, 1);
                return Board[Dial.Connections] == 0;
            },
            "the client is dropped");

        Assert.NotEqual(0, Board[Dial.StalledSends]);
        AssertWithinBudget();
    }

    [SkippableFact]
    public void An_early_refusal_arrives_without_shutdown()
    {
        Start();
        TcpClient client = Keep(Board.Connect("POST /json HTTP/1.1\r\nContent-Length: 100000\r\n\r\n" + new string(' ', 100_000)));

        Assert.StartsWith("HTTP/1.1 413", new StreamReader(client.GetStream()).ReadLine());
        AssertWithinBudget();
    }
}
