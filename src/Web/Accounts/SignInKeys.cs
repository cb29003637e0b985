using System.Xml.Linq;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Judge.Web.Accounts;

/// <summary>The keys of cookies, forms and links, under the file names that ASP.NET Core gives them itself.</summary>
internal sealed class SignInKeys(DataFolder data) : IXmlRepository
{
    private const string Extension = ".xml";

    public IReadOnlyCollection<XElement> GetAllElements() =>
        [
            .. KeyStore
                .ReadAll(data)
                .Where(key => key.Key.EndsWith(Extension, StringComparison.Ordinal))
                .Select(key => XElement.Parse(key.Value)),
        ];

    public void StoreElement(XElement element, string friendlyName) =>
        KeyStore.GetOrAdd(data, friendlyName + Extension, element.ToString);
}
