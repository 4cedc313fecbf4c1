using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using Ranges.Lists;

namespace Ranges.Display;

/// <summary>
/// Gives compare rows a property and a table column for each list. A format file cannot name columns that it does not
/// know, so a view is registered with the runspace for each new set of names.
/// </summary>
internal sealed class CompareView
{
    /// <summary>More lists than this do not fit a window, and the view with Present and Missing serves better.</summary>
    private const int MostColumns = 10;
    private const int MostViews = 100;
    private const string Family = "Ranges.CompareRow#";

    private readonly ListNames _names;
    private readonly string _typeName;

    /// <summary>Null if a list has taken the name Cidr.</summary>
    private readonly string? _networkTypeName;

    public CompareView(ListNames names, bool isGrouped, PSCmdlet cmdlet)
    {
        _names = names;
        _typeName = Family + (isGrouped ? "Grouped:" : "Lists:") + string.Join("|", names.Names);
        _networkTypeName = names.Properties.Contains(nameof(Range.Cidr), StringComparer.OrdinalIgnoreCase)
            ? null
            : _typeName.Insert(Family.Length, "Network");
        if (names.Names.Count is > 0 and <= MostColumns && Runspace.DefaultRunspace?.InitialSessionState?.Formats is { } formats)
            Register(formats, isGrouped, cmdlet);
    }

    public PSObject Present(CompareRow row)
    {
        var presented = PSObject.AsPSObject(row);

        // Notes come before a type's own properties, so these are repeated to keep them first in Export-Csv.
        presented.Properties.Add(new PSNoteProperty(nameof(row.Start), row.Start), preValidated: true);
        presented.Properties.Add(new PSNoteProperty(nameof(row.End), row.End), preValidated: true);
        presented.Properties.Add(new PSNoteProperty(nameof(row.Size), row.Size), preValidated: true);
        for (int list = 0; list < _names.Properties.Count; list++)
            presented.Properties.Add(new PSNoteProperty(_names.Properties[list], row.Columns.Presence[list]), preValidated: true);
        Run run = ((IRanged)row).Run;
        if (run.Series.Kind is AddressKind)
        {
            AddUnlessTaken(presented, nameof(Range.Cidr), BlockText.CidrOf(run));
            AddUnlessTaken(presented, nameof(Range.PrefixLength), BlockText.PrefixLengthOf(run));
        }

        if (row.Group is not null)
            presented.TypeNames.Insert(0, Family + "Grouped");
        presented.TypeNames.Insert(0, run.Series.Kind is AddressKind ? _networkTypeName ?? _typeName : _typeName);
        return presented;
    }

    private static SessionStateFormatEntry CreateView(string typeName, TableControl table) =>
        new(new ExtendedTypeDefinition(typeName, [new FormatViewDefinition("CompareRow", table)]));

    private void AddUnlessTaken(PSObject row, string name, object? value)
    {
        if (!_names.Properties.Contains(name, StringComparer.OrdinalIgnoreCase))
            row.Properties.Add(new PSNoteProperty(name, value), preValidated: true);
    }

    private void Register(InitialSessionStateEntryCollection<SessionStateFormatEntry> formats, bool isGrouped, PSCmdlet cmdlet)
    {
        lock (formats)
        {
            string[] known = [.. formats.Select(format => format.FormatData?.TypeName ?? "").Where(name => name.StartsWith(Family, StringComparison.Ordinal))];
            if (known.Contains(_typeName) || known.Length >= MostViews)
                return;
            formats.Add(CreateView(_typeName, CreateTable(isGrouped, isNetwork: false)));
            if (_networkTypeName is not null)
                formats.Add(CreateView(_networkTypeName, CreateTable(isGrouped, isNetwork: true)));
        }

        try
        {
            cmdlet.InvokeCommand.InvokeScript(
                @"Microsoft.PowerShell.Utility\Update-FormatData -ErrorAction Ignore -WhatIf:$false -Confirm:$false -Verbose:$false");
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            // Some hosts allow no new views; the rows then show in the general one.
            cmdlet.WriteDebug(error.Message);
        }
    }

    private TableControl CreateTable(bool isGrouped, bool isNetwork)
    {
        var columns = new List<(string Label, Alignment Alignment, string Script)>();
        if (isGrouped)
            columns.Add(("Group", Alignment.Left, "[Ranges.Display.Views]::ToString('Cell', $_.Group)"));
        if (isNetwork)
            columns.Add(("Cidr", Alignment.Left, "$_.Cidr"));
        columns.Add(("Start", Alignment.Right, "[Ranges.Display.Views]::ToString('Cell', $_.Start)"));
        columns.Add(("End", Alignment.Right, "[Ranges.Display.Views]::ToString('BlockEnd', $_)"));
        columns.Add(("Size", Alignment.Right, "[Ranges.Display.Views]::ToString('Count', $_.Size)"));
        columns.AddRange(_names.Properties.Select(
            name => (Quote.Printable(name), Alignment.Left, $"$_.'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'")));
        return new TableControl(
            new TableControlRow(columns.Select(
                column => new TableControlColumn(column.Alignment, new DisplayEntry(column.Script, DisplayEntryValueType.ScriptBlock)))),
            columns.Select(column => new TableControlColumnHeader(column.Label, 0, column.Alignment)));
    }
}
