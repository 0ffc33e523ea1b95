namespace Sk68xx.Lighting;

/// <summary>The controller, put together. The board and the desktop differ only in the output, buttons and log that they give it.</summary>
internal sealed class LightingApp : IDisposable
{
    private readonly Strip _strip;
    private readonly StateSaver _saver;

    /// <summary>Loads what was saved in <paramref name="stateDirectory"/>; null loads and saves nothing.</summary>
    /// <exception cref="ConfigException">The strip is too long for the plan, its settings do not suit it, or another controller has the folder.</exception>
    public LightingApp(
        AppConfig config,
        IStripOutput output,
        TimingPlan plan,
        string? stateDirectory,
        IClock clock,
        ILog log,
        IReadOnlyCollection<Button>? buttons = null,
        LightBuilder? builder = null)
    {
        (Config, Clock, Log) = (config, clock, log);
        int pixels = config.Picture.Cells;
        _strip = CreateStrip(config, output, plan, clock);
        Saved = new SavedFolder(stateDirectory, log);
        StripTail.BlankIfShortened(Saved, output, _strip, log);

        var names = new SavedNames(config.Catalogs, log);
        LightState initial = Saved.Load(StateFormat.Document, saved => StateFormat.Read(saved, config.Picture, names)) ?? LightState.AtStartup(config.Startup, pixels);
        Controller = new LightController(initial, config.Picture);
        _saver = new StateSaver(Saved, names, Controller, log);
        Presets = new PresetBook(Saved, names, config.Picture);
        Actions = new LightActions(Controller, Presets, config.Catalogs.Effects);
        Buttons = new ButtonPanel(buttons ?? [], Actions, clock);
        Live = new LiveInput(pixels, clock);
        Loop = new FrameLoop(config, _strip, Controller, Live, clock, log);
        builder ??= new LightBuilder();
        Rules = builder.Start(new RunningLight(Controller, Presets, Actions, config.Catalogs, clock, log), Buttons);
        Parts = new Parts(builder.PartsFor(this), log);
    }

    public AppConfig Config { get; }

    public IClock Clock { get; }

    public ILog Log { get; }

    public TimingPlan Plan => _strip.Plan;

    public LightController Controller { get; }

    public SavedFolder Saved { get; }

    public PresetBook Presets { get; }

    public LightActions Actions { get; }

    public ButtonPanel Buttons { get; }

    public LiveInput Live { get; }

    public FrameLoop Loop { get; }

    public RuleRunner Rules { get; }

    public Parts Parts { get; }

    /// <summary>Runs the lights on the calling thread. When cancelled, it blanks the strip and saves the state.</summary>
    public void Run(CancellationToken cancellation)
    {
        Loop.Step();
        using (var chores = new ChoreThread(Clock, DoChores))
        {
            Controller.Changed += chores.Wake;
            Buttons.Moved += chores.Wake;
            Rules.Due += chores.Wake;
            chores.Wake();
            Loop.Run(cancellation);
        }

        _saver.SaveNow();
    }

    /// <summary>Does all the timed work that is due but for the frames, and returns how long it can wait.</summary>
    public TimeSpan DoChores(TimeSpan now) => new[] { Buttons.Step(now), Rules.Step(now), _saver.Step(now), Parts.Step(now) }.Min();

    public void Dispose()
    {
        Parts.Dispose();
        Loop.Dispose();
        _strip.Dispose();
        Saved.Dispose();
    }

    private static Strip CreateStrip(AppConfig config, IStripOutput output, TimingPlan plan, IClock clock)
    {
        StripConfig wanted = config.Strip;
        try
        {
            var options = new StripOptions { AcceptHeatRiskAboveGainLevel4 = wanted.AcceptHeatRisk, Clock = () => clock.Now };
            return new Strip(output, plan, wanted.Pixels, options)
            {
                Gamma = wanted.Gamma,
                Dither = wanted.Dither,
                WhiteBalance = wanted.WhiteBalance,
                FourthChannel = wanted.FourthChannel,
                Gain = wanted.Gain,
                AutoGain = wanted.AutoGain,
                MaxMilliamps = config.MaxMilliamps,
            };
        }
        catch (ArgumentException refusal)
        {
            throw new ConfigException(refusal.Reason());
        }
    }
}
