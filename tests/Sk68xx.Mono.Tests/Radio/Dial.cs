namespace Sk68xx.Mono.Tests;

/// <summary>The switches and counters of the radio's model, in the order of <c>struct panel</c> in radio.h.</summary>
internal enum Dial
{
    IsDown,

    /// <summary>Change it for a new address.</summary>
    Address,

    /// <summary>Set it to n, and Wi-Fi drops just before the nth call on an accepted connection.</summary>
    CallsUntilOutage,
    Calls,
    MainThreadCalls,
    Polls,
    DatagramsRead,
    DatagramsDropped,
    Waiting,
    MostWaiting,
    RefusedWorkers,
    StalledSends,
    Sockets,
    MostSockets,
    RefusedSockets,
    LeakedSockets,

    /// <summary>The sockets that were accepted and are still open.</summary>
    Connections,
}
