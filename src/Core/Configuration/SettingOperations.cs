using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Configuration;

/// <summary>Reads and changes the settings. Nothing is cached, so a change holds at once.</summary>
internal sealed class SettingOperations(JudgeDb db, SuppliedSettings supplied, SecretBox secrets)
{
    public async Task<SettingValues> LoadAsync() => new(await ReadAsync());

    /// <param name="read">What was entered. An empty secret keeps the stored one.</param>
    /// <param name="origin">Becomes the site's address if there is none yet.</param>
    public Task SaveAsync(string section, Func<SettingDefinition, string> read, string origin) =>
        db.ChangeAsync(async () =>
        {
            var before = await LoadAsync();
            var entered = SettingValues.Check(section, setting =>
                supplied.SourceOf(setting) is null ? read(setting) : before[setting]
            );
            foreach (
                var setting in KnownSettings
                    .In(section)
                    .Where(setting => supplied.SourceOf(setting) is null)
            )
            {
                if (setting.Recipient is not { } recipient || entered[setting.Name] != "")
                    await StoreAsync(setting, entered[setting.Name]);
                // Otherwise a secret could be read by having it sent to another server.
                else if (before.Has(setting) && entered[recipient.Name] != before[recipient])
                    throw new RefusedException(
                        $"“{recipient.Label}” has changed, so enter “{setting.Label}” again."
                    );
            }
            await db.SaveChangesAsync();
            if ((await LoadAsync()).Address is null && section != "site")
                await StoreAsync(KnownSettings.Address, origin);
            await FinishAsync();
        });

    public Task RemoveAsync(string section) =>
        db.ChangeAsync(async () =>
        {
            foreach (var setting in KnownSettings.In(section))
                await StoreAsync(setting, "");
            await FinishAsync();
        });

    private async Task FinishAsync()
    {
        await db.SaveChangesAsync();
        if (
            await LoadAsync() is { AllowsPasswords: false, HasOidc: false, HasSaml: false }
            && !await db.LtiPlatforms.AnyAsync()
        )
            throw new RefusedException(
                "Nobody could sign in then. Keep passwords on until another way to sign in is set up."
            );
        db.Announce(Outbox.Topic);
    }

    private async Task<Dictionary<string, string>> ReadAsync()
    {
        var stored = await db
            .StoredSettings.AsNoTracking()
            .ToDictionaryAsync(row => row.Name, row => row.Value);
        var values = new Dictionary<string, string>(supplied.Values);
        foreach (var setting in KnownSettings.All)
            if (stored.TryGetValue(setting.Name, out var value))
                values.TryAdd(
                    setting.Name,
                    setting.Kind == SettingKind.Secret
                        ? secrets.Decrypt(setting.Name, value) ?? ""
                        : value
                );
        return values;
    }

    private async Task StoreAsync(SettingDefinition setting, string value)
    {
        var row = await db.StoredSettings.FindAsync(setting.Name)
            ?? db.StoredSettings.Add(new StoredSetting { Name = setting.Name, Value = "" }).Entity;
        if (value == "")
            db.StoredSettings.Remove(row);
        else
            row.Value =
                setting.Kind == SettingKind.Secret ? secrets.Encrypt(setting.Name, value) : value;
    }
}
