namespace Sk68xx.Tests;

public class OverlapTests
{
    [Fact]
    public void StartShow_returns_while_the_frame_is_on_the_wire_and_later_frames_do_not_disturb_it()
    {
        TimingPlan plan = Bench.PlanFor(Chip.Sk6803);
        var output = new HeldOutput(new VirtualStrip(Chip.Sk6803, 1, plan.ClockHz));
        using var strip = new Strip(output, plan, 1) { Gamma = 1 };

        strip.Fill(Rgbw.Parse("110000"));
        strip.StartShow();
        strip.Fill(Rgbw.Parse("002200"));
        var second = new Thread(strip.StartShow);
        second.Start();
        Eventually.True(() => second.ThreadState == ThreadState.WaitSleepJoin, "the second frame is encoded and waits its turn");
        Assert.Empty(output.Shown);

        output.Release.Set();
        second.Join();
        strip.WaitForShow();
        Assert.Equal(["110000", "002200"], output.Shown);
    }

    [Fact]
    public void Blocking_and_overlapped_frames_arrive_in_order()
    {
        var bench = new Bench(Chip.Sk6812, 3);
        var seen = new List<int>();
        bench.Leds.Latched += (_, _) => seen.Add(bench.Leds.Pixels[2].To8Bit().B);

        for (byte i = 0; i < 100; i++)
        {
            bench.Strip.Fill(Rgbw.From8Bit(0, 0, i));
            (i % 3 == 1 ? bench.Strip.Show : (Action)bench.Strip.StartShow)();
        }

        bench.Strip.Dispose();
        Assert.Equal(Enumerable.Range(0, 100), seen);
    }

    [Fact]
    public void A_background_failure_is_thrown_once_and_the_next_frame_goes_out()
    {
        var bench = new Bench(Chip.Sk6803, 1);
        bench.Output.Failure = new IOException("bus fault");

        bench.Strip.StartShow();
        Assert.Equal("bus fault", Assert.Throws<IOException>(bench.Strip.WaitForShow).Message);

        bench.Output.Failure = null;
        Assert.Equal(["010203"], bench.Show("010203"));
    }

    private sealed class HeldOutput(VirtualStrip leds) : IStripOutput
    {
        public ManualResetEventSlim Release { get; } = new();

        public List<string> Shown { get; } = [];

        public void Write(ReadOnlySpan<byte> frame)
        {
            Release.Wait(TimeSpan.FromSeconds(60));
            leds.Write(frame);
            Shown.Add(leds.Pixels[0].ToString());
        }
    }
}
