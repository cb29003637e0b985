namespace Judge.Web.Forms;

internal static class FormFiles
{
    /// <summary>The whole file, which the page's upload limit keeps small.</summary>
    public static async Task<byte[]> ReadBytesAsync(this IFormFile file)
    {
        var bytes = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(bytes);
        return bytes;
    }

    /// <summary>Copies the file to a temporary path, for readers that need to seek in something large.</summary>
    public static async Task<T> WithPathAsync<T>(this IFormFile file, Func<string, Task<T>> read)
    {
        var path = Path.GetTempFileName();
        try
        {
            await using (var copy = File.OpenWrite(path))
                await file.CopyToAsync(copy);
            return await read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
