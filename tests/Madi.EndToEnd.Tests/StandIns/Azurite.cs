using System.Diagnostics;
using System.Security.Cryptography;

namespace Madi.EndToEnd.Tests.StandIns;

/// <summary>Microsoft's emulator of Blob and Queue Storage, on loopback ports.</summary>
internal sealed class Azurite : IDisposable
{
    // Azurite is made for a few blobs. With tens of thousands, its garbage collector stops it for many minutes,
    // and every lookup scans the account, as only a query's first field uses an index. Neither change alters an answer.
    private const string Tuning = """
        const fromAzurite = require("node:module").createRequire(process.argv[1]);
        fromAzurite("../blob/utils/constants").DEFAULT_GC_INTERVAL_MS = 24 * 60 * 60 * 1000;
        const results = fromAzurite("lokijs").Resultset.prototype;
        const find = results.find;
        results.find = function (query, firstOnly) {
          const key = ["blobName", "name"].find(field => typeof query?.[field] === "string");
          return find.call(this, key ? { [key]: query[key], ...query } : query, firstOnly);
        };
        """;

    private static readonly Lazy<Task<string>> Installed = new(() => Npm.InstallAsync("azurite", Programs.Setting("AzuriteVersion")));

    private readonly string _key = Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
    private readonly TemporaryFolder _folder = new();
    private readonly List<Process> _processes = [];

    public Uri Address { get; private set; }

    public async Task StartAsync(bool onDisk) => Address = await StartAsync("blob", onDisk ? ["--location", _folder.Path] : ["--inMemoryPersistence"]);

    /// <summary>Starts the queue service too, and gives a connection string for both.</summary>
    public async Task<string> StartQueuesAsync() => $"{ConnectionStringThrough(Address)};QueueEndpoint={await StartAsync("queue", ["--inMemoryPersistence"])}madi";

    public string ConnectionStringThrough(Uri address) => $"DefaultEndpointsProtocol=http;AccountName=madi;AccountKey={_key};BlobEndpoint={address}madi";

    public void Dispose()
    {
        foreach (var process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _folder.Dispose();
    }

    private async Task<Uri> StartAsync(string service, string[] persistence)
    {
        var script = Path.Combine(await Installed.Value, "dist", "src", service, "main.js");
        var tuning = Path.Combine(_folder.Path, "tuning.cjs");
        await File.WriteAllTextAsync(tuning, Tuning);
        var process = Programs.Start(
            "node",
            ["--require", tuning, script, $"--{service}Host", "127.0.0.1", $"--{service}Port", "0",
                "--skipApiVersionCheck", "--disableTelemetry", "--silent", .. persistence],
            _folder.Path,
            new Dictionary<string, string> { ["AZURITE_ACCOUNTS"] = $"madi:{_key}" });
        _processes.Add(process);
        var error = process.StandardError.ReadToEndAsync();
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split("listens on ") is [_, var address])
            {
                _ = process.StandardOutput.ReadToEndAsync();
                return new Uri(address);
            }
        }

        throw new InvalidOperationException($"Azurite did not start: {await error}");
    }
}
