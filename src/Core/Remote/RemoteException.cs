using System.Net;

namespace Judge.Core.Remote;

/// <summary>Another system could not be reached, or refused. The message names the cause.</summary>
/// <param name="status">Null if there was no answer.</param>
internal sealed class RemoteException(string message, HttpStatusCode? status = null)
    : RefusedException(message)
{
    public HttpStatusCode? Status => status;

    /// <summary>The start of the answer.</summary>
    public string Body { get; init; } = "";

    /// <summary>Whether other requests to the same system would fail as well.</summary>
    public bool IsOutage => (int?)status is null or < 400 or 401 or 408 or 429 or >= 500;
}
