using Microsoft.Playwright;
using Sk68xx.Lighting;

namespace Sk68xx.Network.Tests;

public abstract class SegmentEditingTests(Browser browser) : PageTest(browser)
{
    private const string Red = "ff0000";
    private const string White = "ffffff";
    private const string Dark = "000000";

    [SkippableFact]
    public async Task A_new_segment_takes_half_of_the_strip_and_the_next_colour()
    {
        await Open();
        await Unfold("Segments");

        await Button("Add segment").ClickAsync();
        await Expect(Choice("Apply to", "Segment 2")).ToBeCheckedAsync();
        await Button("White").ClickAsync();
        await Shows(Red, Red, White, White);

        await Choice("Apply to", "All").CheckAsync();
        await Slider("Hue").FillAsync("120");
        await ShowsEverywhere("00ff00");
    }

    [SkippableFact]
    public async Task One_segments_effect_can_be_given_to_all()
    {
        await Prepare();
        Elsewhere(state => state with { Segments = [state.MainSegment with { Stop = 1 }, state.MainSegment with { Start = 1, Effect = EffectCatalog.Rainbow }] });
        await Load();

        await Choice("Effect", "Solid").ClickAsync();

        await ShowsEverywhere(Red);
    }

    [SkippableFact]
    public async Task A_matrix_is_split_between_rows()
    {
        await Open(Rig.Plain(12) with { Matrix = new MatrixLayout(4, 3) });
        await Unfold("Segments");

        await Button("Add segment").ClickAsync();

        await Until(() => Rig.State.Segments is [{ Start: 0, Stop: 8 }, { Start: 8, Stop: 12 }]);
    }

    [SkippableFact]
    public async Task A_segment_is_resized_named_dimmed_and_darkened()
    {
        await Open();
        await OpenSegment("Segment 1");

        await Enter(AriaRole.Spinbutton, "First pixel", "2");
        await Enter(AriaRole.Spinbutton, "Last pixel", "3");
        await Shows(Dark, Red, Red, Dark);

        await Enter(AriaRole.Textbox, "Name", "Shelf");
        await Expect(SegmentLines).ToHaveTextAsync("Shelf Pixels 2–3");

        await Slider("Segment brightness").FillAsync("51");
        await Shows(Dark, "330000", "330000", Dark);

        await Switch("Lit").ClickAsync();
        await ShowsEverywhere(Dark);
    }

    [SkippableFact]
    public async Task A_segment_is_reversed_and_mirrored()
    {
        await Prepare();
        Elsewhere(state => state.WithSelected(segment => segment with { Effect = EffectCatalog.All.Find("Gradient"), Palette = Palette.TwoColors }));
        await Load();
        await OpenSegment("Segment 1");
        Assert.True(Rig.Settled() is [Dark, _, _, Red]);

        await Switch("Reverse").ClickAsync();
        await Until(() => Rig.Settled() is [Red, _, _, Dark]);

        await Switch("Mirror").ClickAsync();
        await Shows(Red, Dark, Dark, Red);
    }

    [SkippableTheory]
    [InlineData("0")] // To the API, this would mean "delete".
    [InlineData("5")]
    [InlineData("")]
    public async Task A_last_pixel_outside_the_strip_is_explained_and_not_sent(string last)
    {
        await Open();
        await OpenSegment("Segment 1");

        await Enter(AriaRole.Spinbutton, "Last pixel", last);

        await Expect(Announcement("Pixels go from 1 to 4")).ToBeVisibleAsync();
        Assert.DoesNotContain(Requests, request => request.Method == "POST");
    }

    [SkippableFact]
    public async Task A_segment_is_deleted_only_after_asking_and_never_the_last()
    {
        await Prepare();
        Elsewhere(state => state with { Segments = [state.MainSegment with { Stop = 1 }, new Segment(1, 4) { Name = "Desk", Primary = Rgbw.White }] });
        await Load();
        await OpenSegment("Segment 1");

        await Button("Delete segment").ClickAsync();
        await Agree("Cancel");
        await Button("Delete segment").ClickAsync();
        Assert.DoesNotContain(Requests, request => request.Method == "POST");

        await Agree("Delete");
        await Shows(Dark, White, White, White);
        await Expect(SegmentLines).ToHaveCountAsync(1);
        await OpenSegment("Desk");
        await Expect(Switch("Lit")).ToBeVisibleAsync();
        await Expect(Button("Delete segment")).ToBeHiddenAsync();
    }

    public sealed class InChromium(Chromium browser) : SegmentEditingTests(browser);

    public sealed class InFirefox(Firefox browser) : SegmentEditingTests(browser);
}
