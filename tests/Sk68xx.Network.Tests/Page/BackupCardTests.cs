using Microsoft.Playwright;

namespace Sk68xx.Network.Tests;

public abstract class BackupCardTests(Browser browser) : PageTest(browser)
{
    [SkippableFact]
    public async Task A_downloaded_backup_brings_a_deleted_preset_back()
    {
        await Prepare();
        Rig.App.Presets.Save(7, "Evening", Rig.State);
        await Load();
        await Unfold("Backup");

        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button("Download").ClickAsync());
        Rig.App.Presets.Delete(7);
        await Expect(Button("Evening")).ToBeHiddenAsync();
        await Restore(await File.ReadAllTextAsync(await download.PathAsync()));

        Assert.Equal("sk68xx-backup.json", download.SuggestedFilename);
        await Expect(Announcement("Restored 1 preset.")).ToBeVisibleAsync();
        await Expect(Button("Evening")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task An_import_lists_what_was_changed_as_text()
    {
        await Open();

        await Restore("""{"0":{},"1":{"n":"Hearth","seg":[{"stop":4,"fx":66,"<b>":1}]}}""");

        await Expect(Page.GetByText("WLED's effect 66 became the nearest, Fire (preset 1).")).ToBeVisibleAsync();
        await Expect(Page.GetByText("The setting '<b>' is not carried over")).ToBeVisibleAsync();
        await Expect(Button("Hearth")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Another_kind_of_file_gets_the_reason()
    {
        RequestsMayFail = true;
        await Open();

        await Restore("""{"rev":[1,0]}""");

        await Expect(Announcement("neither a backup")).ToBeVisibleAsync();
    }

    private async Task Restore(string text)
    {
        await Unfold("Backup");
        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Restore…").ClickAsync());
        await chooser.SetFilesAsync(new FilePayload { Name = "lights.json", MimeType = "application/json", Buffer = System.Text.Encoding.UTF8.GetBytes(text) });
        await Agree("Restore");
    }

    public sealed class InChromium(Chromium browser) : BackupCardTests(browser);

    public sealed class InFirefox(Firefox browser) : BackupCardTests(browser);
}
