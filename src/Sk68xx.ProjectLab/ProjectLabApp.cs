using Meadow.Devices;

namespace Sk68xx.App;

/// <summary>What Meadow OS starts on Project Lab v3 and later.</summary>
internal sealed class ProjectLabApp : ProjectLabCoreComputeApp
{
    public override Task Run() => BoardHost.RunOn(new ProjectLabBoard(Hardware));
}
