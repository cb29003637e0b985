using System.Security.Cryptography;
using Judge.Core.Accounts;

namespace Judge.Core.Courses;

/// <summary>The database stores these numbers, so they must not change.</summary>
public enum Role
{
    Student = 0,

    /// <summary>Runs the course. The site calls this role lecturer.</summary>
    Tutor = 1,

    /// <summary>Marks, answers and extends for the students of their own groups.</summary>
    Assistant = 2,
}

public sealed class Member
{
    private static readonly string[] Adjectives = (
        "Amber Bold Brisk Calm Clever Deft Eager Gentle Hardy Jolly Keen "
        + "Lively Merry Nimble Patient Quiet Rapid Steady Tidy Witty"
    ).Split();
    private static readonly string[] Animals = (
        "Badger Beaver Crane Dolphin Falcon Fox Gecko Hare Heron Ibex Lynx "
        + "Marten Newt Otter Owl Panda Puffin Raven Seal Wren"
    ).Split();

    public int CourseId { get; init; }
    public Course Course { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public Role Role { get; set; }

    /// <summary>Text, because leading zeros matter.</summary>
    public string? StudentNumber { get; set; }

    public string? Email { get; set; }

    /// <summary>The names of their groups, with commas between them.</summary>
    internal string? Group { get; set; }

    /// <summary>Their username in the last roster, which a learning platform knows them by.</summary>
    internal string? RosterLogin { get; set; }

    /// <summary>The number that Canvas has for them.</summary>
    internal string? PlatformId { get; set; }

    /// <summary>Drawn at random, so that it says nothing about the name or the time of joining.</summary>
    public string Pseudonym { get; init; } =
        $"{Pick(Adjectives)} {Pick(Animals)} {RandomNumberGenerator.GetInt32(100, 1000)}";

    /// <summary>Whether a roster or a tutor gave this place to the username, whoever has that account.</summary>
    internal bool IsListed { get; set; }

    /// <summary>Older rosters did not set <see cref="IsListed"/>, but only rosters give the other two.</summary>
    internal bool IsOnRoster => IsListed || StudentNumber is not null || Email is not null;

    private static string Pick(string[] words) =>
        words[RandomNumberGenerator.GetInt32(words.Length)];
}
