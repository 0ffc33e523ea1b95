using System.Diagnostics;
using System.Net.Sockets;
using Sk68xx.Mono.Tests;
using Sk68xx.Testing;

// What the model of the radio allows. Most of the time is the model's own round trips, so run it on a quiet machine.
Console.WriteLine("Stream  Ports  Pixels  Packets  Most fps  Lost at 3/4 of that");
foreach ((int protocol, string ports) in new[] { (0, ""), (0, "streams"), (1, "streams") })
{
    foreach (int pixels in new[] { 170, 480, 1024 })
    {
        using var board = new ModelBoard(ports, $"{pixels}");
        int packets = Sender.Frame(protocol, pixels, 0).Length;
        double most = Stream(board, protocol, pixels, 200.0 / packets).PacketsInASecond / packets;
        double lost = Stream(board, protocol, pixels, 0.75 * most).Lost;
        Console.WriteLine($"{Sender.Protocols[protocol],-7} {(ports == "" ? 1 : 4),5} {pixels,7} {packets,8} {most,9:0} {lost,20:0.0%}");
    }
}

Console.WriteLine();
foreach (string[] options in new string[][] { [], ["streams", "mqtt"] })
{
    Console.WriteLine(options.Length == 0 ? "As shipped" : "Every stream on, and MQTT's share reserved");
    using var board = new ModelBoard(options);
    board.Get("/");
    Console.WriteLine($"  Idle: {CallsInASecond(board):0} calls a second");
    Report("A request", 20, _ => board.Get("/json/si"));

    TcpClient[] spares = [.. Enumerable.Range(0, 6).Select(_ => board.Connect())];
    Report("A request beside six idle connections", 10, _ => board.Get("/json/si"));
    Array.ForEach(spares, spare => spare.Dispose());

    using (board.Connect("GET / HTTP/1.1\r\n\r\n"))
    {
        Report("A request beside a client that never reads", 50, _ => board.Get("/json/si"));
    }

    List<SocketClient> clients = [new(board.WebPort)];
    Console.WriteLine($"  Idle with one WebSocket: {CallsInASecond(board):0} calls a second");
    clients.AddRange([new(board.WebPort), new(board.WebPort), new(board.WebPort)]);
    Console.WriteLine($"  Idle with four: {CallsInASecond(board):0} calls a second");
    Report("A change by WebSocket, until all four have it", 20, i =>
    {
        clients[i % 4].Send($$"""{"bri":{{i + 1}}}""");
        clients.ForEach(client => client.UntilBrightness(i + 1));
    });
    clients.ForEach(client => client.Dispose());
}

static (double PacketsInASecond, double Lost) Stream(ModelBoard board, int protocol, int pixels, double framesPerSecond)
{
    // The wait lets the last stream end, and the next lets this one be noticed and compiled.
    Thread.Sleep(3000);
    using var sender = new Sender(board, protocol, pixels, framesPerSecond);
    Thread.Sleep(2000);
    (int read, int dropped) = (board[Dial.DatagramsRead], board[Dial.DatagramsDropped]);
    var time = Stopwatch.StartNew();
    Thread.Sleep(6000);
    (read, dropped) = (board[Dial.DatagramsRead] - read, board[Dial.DatagramsDropped] - dropped);
    return (read / time.Elapsed.TotalSeconds, (double)dropped / (read + dropped));
}

static double CallsInASecond(ModelBoard board)
{
    Thread.Sleep(2000);
    int before = board[Dial.Calls];
    var time = Stopwatch.StartNew();
    Thread.Sleep(5000);
    return (board[Dial.Calls] - before) / time.Elapsed.TotalSeconds;
}

static void Report(string what, int count, Action<int> act)
{
    double[] times = [.. Enumerable.Range(0, count).Select(Time).Order()];
    Console.WriteLine($"  {what}: median {times[count / 2]:0} ms, longest {times[^1]:0} ms");

    double Time(int i)
    {
        long start = Stopwatch.GetTimestamp();
        act(i);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
