namespace Sk68xx.Framework.Tests;

public class RuleTests
{
    private readonly List<string> _heard = [];

    [Fact]
    public void Every_edge_of_a_switch_is_heard_in_order_however_brief()
    {
        using var light = new TestLight(builder =>
        {
            SwitchInput door = builder.AddSwitch("Door");
            door.TurnedOn += () => _heard.Add("on");
            door.TurnedOff += () => _heard.Add("off");
        });

        Array.ForEach([true, true, false, true], on => light.Controller.Switch("door").IsOn = on);
        light.Advance(seconds: 0);

        Assert.Equal(["on", "off", "on"], _heard);
    }

    [Fact]
    public void Quick_readings_are_heard_as_the_last_and_a_hiccup_is_ignored()
    {
        using var light = new TestLight(builder =>
        {
            SensorInput heat = builder.AddSensor("Heat", 0, 40);
            heat.Changed += value => _heard.Add($"{value} {heat.Level}");
        });

        Array.ForEach([5, 10, double.NaN], value => light.Controller.Sensor("Heat").Value = value);
        light.Advance(seconds: 0);
        light.Set("Heat", 50);

        Assert.Equal(["10 0.25", "50 1"], _heard);
    }

    [Fact]
    public void A_rule_that_throws_is_logged_once_and_robs_no_other()
    {
        using var light = new TestLight(builder =>
        {
            SwitchInput door = builder.AddSwitch("Door");
            door.TurnedOn += () => throw new FormatException("Bad hinge.");
            door.TurnedOn += () => _heard.Add("on");
        });
        light.AllowWarnings = true;

        Array.ForEach([true, false, true], on => light.Set("Door", on));

        Assert.Equal(["on", "on"], _heard);
        Assert.Matches("FormatException: Bad hinge.*RuleTests", Assert.Single(light.Log));
    }

    [Fact]
    public void What_a_rule_throws_after_an_await_is_contained_and_fails_the_test()
    {
        var answer = new TaskCompletionSource();
        using var light = new TestLight(builder => builder.OnStart(async () =>
        {
            await answer.Task;
            throw new FormatException("Bad answer.");
        }));

        answer.SetResult();

        Assert.Contains("Bad answer.", Assert.Throws<InvalidOperationException>(() => light.Advance(seconds: 0)).Message);
    }

    [Fact]
    public void A_rule_that_fails_at_the_start_fails_a_test_that_only_looks()
    {
        using var light = new TestLight(builder => builder.OnStart(() => builder.Controller.Recall(7)));

        Assert.Contains("no preset 7", Assert.Throws<InvalidOperationException>(() => light.IsDark).Message);
    }

    [Fact]
    public void Rules_wait_side_by_side_on_the_clock_that_the_test_moves()
    {
        using var light = new TestLight(builder => Array.ForEach([3600, 0.25, 0, 120], seconds => builder.OnStart(async () =>
        {
            await builder.Controller.Delay(TimeSpan.FromSeconds(seconds));
            await builder.Controller.Delay(TimeSpan.FromSeconds(seconds));
            _heard.Add($"{builder.Controller.Now.TotalMilliseconds}");
        })));

        light.Advance(TimeSpan.FromHours(2));

        Assert.Equal(["0", "500", "240000", "7200000"], _heard);
    }

    [Fact]
    public void A_rule_that_awaits_is_finished_even_in_a_flood()
    {
        var answer = new TaskCompletionSource();
        using var light = new TestLight(builder =>
        {
            builder.AddSwitch("Door").TurnedOn += () => { };
            builder.OnStart(async () =>
            {
                await answer.Task;
                _heard.Add("finished");
            });
        });
        light.AllowWarnings = true;

        Enumerable.Range(0, 5000).ToList().ForEach(edge => light.Controller.Switch("Door").IsOn = edge % 2 == 0);
        answer.SetResult();
        light.Advance(seconds: 0);

        Assert.Equal(["finished"], _heard);
    }

    [Fact]
    public void A_flood_of_edges_is_cut_off_with_one_warning()
    {
        using var light = new TestLight(builder => builder.AddSwitch("Door").TurnedOn += () => _heard.Add("on")) { AllowWarnings = true };

        for (int edge = 0; edge < 5000; edge++)
        {
            light.Controller.Switch("Door").IsOn = edge % 2 == 0;
        }

        light.Advance(seconds: 1);
        Assert.Equal(1000, _heard.Count);
        Assert.Contains("More than 1000 events", Assert.Single(light.Log));
    }

    [Fact]
    public void A_repeating_rule_keeps_exact_time_through_a_day()
    {
        List<TimeSpan> times = [];
        using var light = new TestLight(builder => builder.Every(TimeSpan.FromHours(5), () => times.Add(builder.Controller.Now)));

        light.Advance(TimeSpan.FromDays(1));

        Assert.Equal([5, 10, 15, 20], times.Select(time => time.TotalHours));
    }

    [Fact]
    public void A_rule_may_answer_a_change_with_another_without_calling_itself_for_ever()
    {
        using var light = new TestLight(builder => builder.Controller.Changed += state =>
        {
            _heard.Add($"{state.Brightness}");
            builder.Controller.Update(now => now with { Brightness = Math.Min(now.Brightness, (byte)100) });
        });

        light.Press(Button.Dimmer);
        light.Advance(seconds: 5);

        Assert.Equal(["206", "100"], _heard);
    }

    [Fact]
    public void Rules_that_set_each_other_off_for_ever_are_paced()
    {
        using var light = new TestLight(builder => builder.Controller.Changed += _ =>
        {
            _heard.Add("changed");
            builder.Controller.Toggle();
        });

        light.Controller.Toggle();
        light.Advance(seconds: 1);

        // Ten rounds at the start, and after each rest of 50 ms.
        Assert.Equal(210, _heard.Count);
    }

    [Theory]
    [InlineData(Gesture.Click)]
    [InlineData(Gesture.DoubleClick)]
    [InlineData(Gesture.TripleClick)]
    [InlineData(Gesture.Hold)]
    public void Each_gesture_of_a_button_can_be_rebound_and_is_told_from_the_others(Gesture made)
    {
        using var light = new TestLight(builder =>
        {
            Array.ForEach(Enum.GetValues<Gesture>(), gesture => builder.OnGesture(Button.Dimmer, gesture, () => _heard.Add($"{gesture}")));
            builder.Controller.Gestured += (button, gesture) => _heard.Add($"{button} {gesture}");
        });

        light.Press(Button.Dimmer, made);

        Assert.Equal([$"{made}", $"Dimmer {made}"], _heard);
        Assert.Equal(255, light.Controller.State.Brightness);
    }

    [Fact]
    public void The_gestures_that_were_not_rebound_stay()
    {
        using var light = new TestLight(builder => builder.OnGesture(Button.Next, Gesture.Hold, builder.Controller.TurnOff));

        light.Press(Button.Next);
        light.Press(Button.Next, Gesture.Hold);

        Assert.Equal(("Rainbow", false), (light.Controller.State.MainSegment.Effect.Name, light.Controller.State.On));
    }
}
