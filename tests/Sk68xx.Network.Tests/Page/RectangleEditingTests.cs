using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class RectangleEditingTests(Browser browser) : PageTest(browser)
{
    private ILocator Area => Named(AriaRole.Application, "Place on the matrix");

    [SkippableFact]
    public async Task A_drag_draws_a_rectangle_and_a_tap_does_not()
    {
        await OpenMatrix();
        await Area.ClickAsync();
        Assert.DoesNotContain(Requests, request => request.Method == "POST");
        LocatorBoundingBoxResult box = await Area.BoundingBoxAsync();

        await Page.Mouse.MoveAsync(box.X + (box.Width * 0.6f), box.Y + (box.Height * 0.5f));
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + (box.Width * 0.3f), box.Y + box.Height + 20, new() { Steps = 4 });
        await Page.Mouse.UpAsync();

        await Lights(".... .##. .##.");
        await Expect(SegmentLines).ToHaveTextAsync("Segment 1 2×2 at 2, 2");
    }

    [SkippableFact]
    public async Task Arrow_keys_resize_and_move_it_within_the_matrix()
    {
        await OpenMatrix();

        foreach (string key in "Shift+ArrowLeft Shift+ArrowLeft Shift+ArrowUp ArrowRight ArrowDown ArrowDown".Split(' '))
        {
            await Area.PressAsync(key);
        }

        await Lights(".... .##. .##.");
        await Expect(Named(AriaRole.Spinbutton, "First row")).ToHaveValueAsync("2");
    }

    [SkippableFact]
    public async Task Its_fields_count_from_1_and_explain_a_bad_value()
    {
        await OpenMatrix();

        await Enter(AriaRole.Spinbutton, "First column", "3");
        await Enter(AriaRole.Spinbutton, "Last row", "2");
        await Lights("..## ..## ....");

        await Enter(AriaRole.Spinbutton, "Last column", "0");
        await Expect(Announcement("Columns go from 1 to 4 and rows from 1 to 3")).ToBeVisibleAsync();
        Assert.Equal(4, Rig.State.Segments[0].Stop);
    }

    [SkippableFact]
    public async Task A_new_segment_takes_half_of_a_rectangle_across_its_longer_side()
    {
        await OpenMatrix();
        await Enter(AriaRole.Spinbutton, "Last row", "2");
        await Expect(SegmentLines).ToContainTextAsync("4×2");

        await Button("Add segment").ClickAsync();

        await Until(() => Rig.State.Segments is [{ Start: 0, Stop: 2, StartY: 0, StopY: 2 }, { Start: 2, Stop: 4, StartY: 0, StopY: 2 }]);
    }

    [SkippableFact]
    public async Task Spacing_and_the_switches_reach_the_segment()
    {
        await OpenMatrix();

        await Enter(AriaRole.Spinbutton, "Spacing", "1");
        await Lights("#.#. .... #.#.");

        foreach (string name in new[] { "Frozen", "Reverse vertically", "Mirror vertically", "Swap rows and columns" })
        {
            await Switch(name).ClickAsync();
        }

        await Until(() => Rig.State.Segments is [{ Frozen: true, ReverseY: true, MirrorY: true, Transpose: true }]);
    }

    [SkippableFact]
    public async Task A_strip_has_no_rectangle()
    {
        await Open();
        await OpenSegment("Segment 1");

        await Expect(Switch("Frozen")).ToBeVisibleAsync();
        await Expect(Area).ToBeHiddenAsync();
        await Expect(Switch("Mirror vertically")).ToBeHiddenAsync();
    }

    [SkippableFact]
    public async Task The_live_view_draws_nothing_in_a_gap()
    {
        await Open(Rig.Plain(3) with { Map = new PixelMap(2, 2, [0, -1, 2, 1]) });

        await Page.WaitForFunctionAsync("""
            () => {
              const canvas = document.getElementById("leds");
              const alpha = (x, y) => canvas.getContext("2d").getImageData(canvas.width * x, canvas.height * y, 1, 1).data[3];
              return `${[alpha(0.25, 0.25), alpha(0.75, 0.25), alpha(0.25, 0.75), alpha(0.75, 0.75)]}` === "255,0,255,255";
            }
            """);
    }

    private async Task OpenMatrix()
    {
        await Open(Rig.Plain(12) with { Matrix = new MatrixLayout(4, 3) });
        await OpenSegment("Segment 1");
    }

    private Task Lights(string rows) => Shows([.. rows.Replace(" ", "").Select(cell => cell == '#' ? "ff0000" : "000000")]);

    public sealed class InChromium(Chromium browser) : RectangleEditingTests(browser);

    public sealed class InFirefox(Firefox browser) : RectangleEditingTests(browser);
}
