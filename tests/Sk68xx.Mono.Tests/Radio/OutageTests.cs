using System.Net.Sockets;

namespace Sk68xx.Mono.Tests;

public sealed class OutageTests : RadioTest
{
    // A short request is: the peer's name, two timeouts, receive, send, the check that Wi-Fi is up, and close.
    private const int CallsInARequest = 7;
    private const string Request = "GET /json/state HTTP/1.1\r\n\r\n";

    [SkippableFact]
    public void The_page_and_the_streams_come_back_from_a_hundred_outages_and_no_socket_leaks()
    {
        StartWithEverything();
        Keep(new Sender(Board));
        AssertAnswers("/");
        int atRest = Board[Dial.Sockets];
        string address = "192.0.2.1";
        for (int outage = 0; outage < 100; outage++)
        {
            using (IDisposable caught = DropWiFi(outage % 11))
            {
                // A short outage raises no event. A new address always does.
                bool moves = outage % 2 == 1;
                bool isTold = moves || outage % 4 == 0;
                address = moves ? $"192.0.2.{outage + 2}" : address;
                Board.Tell(isTold ? "down" : "frames");
                Thread.Sleep(outage % 10 == 0 ? 1200 : 100);
                Board[Dial.Address] += moves ? 1 : 0;
                Board[Dial.IsDown] = 0;
                Board.Tell(isTold ? $"up {address}" : "frames");
            }

            Assert.Contains($"\"ip\":\"{address}\"", Board.Get("/json/info"));
            AssertFramesCome();
            AssertBrokerIsHeard();
            Until(() => Board[Dial.Sockets] == atRest, $"every socket of outage {outage} is closed");
        }

        AssertAnswers("/");
        AssertWithinBudget();
    }

    [SkippableFact]
    public void An_outage_that_begins_between_the_check_and_the_close_loses_that_one_socket()
    {
        Start();
        Keep(DropWiFiDuring(Request, CallsInARequest));
        Board[Dial.IsDown] = 0;

        AssertAnswers();
        Assert.Equal(1, Board[Dial.LeakedSockets]);
    }

    /// <summary>Drops it at one of eleven moments, and gives the client that it catches out.</summary>
    private IDisposable DropWiFi(int moment)
    {
        if (moment is > 0 and < CallsInARequest)
        {
            return DropWiFiDuring(Request, moment);
        }

        IDisposable client = moment switch
        {
            0 => null,
            7 => DropWiFiDuring("POST /json HTTP/1.1\r\nContent-Length: 9\r\n\r\n{", 5),
            8 => DropWiFiDuring("GET / HTTP/1.1\r\n\r\n", 6),
            9 => Board.Connect(),
            _ => new SocketClient(Board.WebPort),
        };
        Board[Dial.IsDown] = 1;
        return client;
    }

    private TcpClient DropWiFiDuring(string request, int call)
    {
        Board[Dial.CallsUntilOutage] = call;
        TcpClient client = Board.Connect(request);
        Until(() => Board[Dial.IsDown] == 1, "Wi-Fi drops");
        return client;
    }
}
