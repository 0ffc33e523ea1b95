namespace Sk68xx.Cli;

/// <summary>A recording of one or more lines. It is streamed from its file, afresh on each reading.</summary>
internal abstract class Capture
{
    /// <summary>A line took a level. Every line is low until told otherwise, and its ticks count up from 0.</summary>
    public delegate void LevelHandler(int channel, long tick, bool high);

    public abstract IReadOnlyList<string> Channels { get; }

    /// <summary>The unit in which the file counts time.</summary>
    public abstract double TickNs { get; }

    /// <summary>The analyser's sample period, if the file tells.</summary>
    public abstract double? SampleNs { get; }

    /// <summary>A channel's name with the scopes around it, in a format that has them.</summary>
    public virtual string PathOf(int channel) => Channels[channel];

    /// <summary>The first of the channels that are one line under several names.</summary>
    public virtual int LineOf(int channel) => channel;

    /// <summary>Null unless an oscilloscope measured them.</summary>
    public virtual Levels? LevelsOf(int channel) => null;

    /// <summary>Reads the whole recording, and gives the tick at which it ends.</summary>
    /// <exception cref="InvalidDataException">The file is damaged. The message reads on from the file's name.</exception>
    public abstract long Read(LevelHandler onLevel);
}
