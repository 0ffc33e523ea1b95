using System.Net;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>A request is refused. The message is one sentence for the client.</summary>
internal sealed class HttpException(HttpStatusCode status, string message) : Exception(message)
{
    public HttpStatusCode Status => Reply.Status;

    /// <summary>The refusal as the client gets it.</summary>
    public HttpReply Reply { get; init; } = HttpReply.Error(status, message);

    public static HttpException BadRequest(string message) => new(HttpStatusCode.BadRequest, message);

    /// <summary>Tells the log why something could not be written. The client is not told, since the reason names paths on the disk.</summary>
    public static HttpException NotSaved(string what, StorageException failure, ILog log)
    {
        log.Warn(failure.Message);
        return new HttpException(HttpStatusCode.InsufficientStorage, $"The {what} could not be written, so nothing has changed: the controller's log says why.");
    }
}
