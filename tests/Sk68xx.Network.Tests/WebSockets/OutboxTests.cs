namespace Sk68xx.Network.Tests;

public sealed class OutboxTests
{
    private readonly Talker _talker = new();
    private readonly Outbox _outbox;

    public OutboxTests() => _outbox = new Outbox(_talker, sendBuffer: 5744);

    [Fact]
    public void No_more_than_the_buffer_holds_is_sent_until_the_right_pong_comes()
    {
        _talker.Length = 1000;
        byte[][] frames = Drain();
        Assert.Equal([1004, 1004, 1004, 1004, 1004, 3], frames.Select(frame => frame.Length));

        _outbox.Take(new Message(Opcode.Pong, []));
        _outbox.Take(new Message(Opcode.Pong, [(byte)(frames[^1][2] + 1)]));
        Assert.Empty(Drain());

        _outbox.Take(new Message(Opcode.Pong, frames[^1][2..]));
        Assert.Equal(6, Drain().Length);
    }

    [Fact]
    public void A_message_larger_than_the_buffer_goes_alone()
    {
        _talker.Length = 9000;
        Assert.Equal([9004, 3], Drain().Select(frame => frame.Length));
    }

    [Fact]
    public void A_silent_client_is_pinged_after_half_a_minute()
    {
        Assert.Empty(Drain(silentSeconds: 29));
        Assert.Equal(0x89, Assert.Single(Drain(silentSeconds: 30))[0]);
        Assert.Equal(TimeSpan.FromSeconds(4), _outbox.PingAge(TimeSpan.FromSeconds(4)));
    }

    [Fact]
    public void Of_many_pings_the_last_is_answered()
    {
        _outbox.Take(new Message(Opcode.Ping, [1]));
        _outbox.Take(new Message(Opcode.Ping, [2]));
        Assert.Equal([0x8A, 1, 2], Assert.Single(Drain()));
    }

    private byte[][] Drain(int silentSeconds = 0)
    {
        return [.. Enumerable.Range(0, 100).Select(i => _outbox.Next(TimeSpan.Zero, TimeSpan.FromSeconds(silentSeconds), out _)).TakeWhile(frame => frame is not null)];
    }

    private sealed class Talker : IConversation
    {
        public int? Length { get; set; }

        public void Hear(byte[] text) => throw new NotSupportedException();

        public Message Next(out TimeSpan rest)
        {
            rest = TimeSpan.Zero;
            return Length is { } length ? new Message(Opcode.Text, new byte[length]) : null;
        }

        public void Dispose()
        {
        }
    }
}
