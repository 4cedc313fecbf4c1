# The descriptions of parameters that several cmdlets share, which Docs.ps1 writes into the pages.
# They are listed by C# class. A cmdlet gets the text of its own class, or else of its nearest base class.
# A parameter that is not found here is described in its page.
@{
    RangesCommand           = @{
        InputObject    = 'Takes what is piped in: range text, values, sets, ranges, or rows with columns.'
        Range          = 'The ranges, where they are not piped in or read from a file: text such as `1-5,9`, values, sets, ranges or
            rows. Empty text is an empty list, and `$null` is an error.'

        GroupBy        = 'A column. The rows of each of its values are worked on separately, and the results carry that value as `Group`,
            and under the name of the column.'
        WithinGroupBy  = 'The column of the rows in `-Within` that says which group of `-GroupBy` they bound. A group with bounds and no
            rows is wholly free. One with rows and no bounds has nothing free, and gets a warning.'

        MemoryLimit    = 'How many bytes of rows to hold in memory before sorting in temporary files. The default is 256MB.'
        OutFile        = 'Writes the results to this file instead of the pipeline, in the format that its extension names, as
            `Export-Range` does. An existing file is replaced only once the new one is complete.'

        Consolidate    = 'Which ranges of a list are merged: Adjacent (the default) those that overlap or touch, Overlap only those that
            share a value, and None none.'
        Count          = 'How many blocks are wanted. The default is 1.'
        Align          = 'Makes each block start at a multiple of this number, counted from zero.'
        Strategy       = 'Which free blocks are taken: First (the default) the lowest, Last the highest, BestFit those in the smallest
            gap that is large enough, and AfterHighest the lowest above all that is used.'

        Store          = 'The store: the path of a SQLite file, or an address such as `postgresql://host/database`. The default is the
            environment variable RANGES_STORE, or else Ranges/ranges.db in your local application data folder.'
        Credential     = 'The user name and password for a PostgreSQL store. Without it, the address and the usual PG environment
            variables are used.'
        TimeoutSec     = 'How many seconds to wait for a busy store, or a silent server, before failing with StoreUnavailable. The
            default is 60.'
        Expires        = 'When the allocation ends by itself: a `[datetime]`, ISO text, a `[timespan]`, text such as `7d` or `12h`, or
            `Never`. A bare number is an error. It needs store format 2.'
        Quarantine     = 'How long a released or expired value is kept back: a `[timespan]`, text such as `30d`, or 0 for not at all.
            It needs store format 2.'
        KeyProperty    = 'The column that holds the key of each row: a name or a script block. A row whose key is already held gets
            that allocation again. A blank key is an error.'
        AttributeProperty = 'Columns that are named like fields that the pool declares, and hold their values for each row.'
        Reuse          = 'When released values are handed out again: Last only when nothing else is left, Immediately, or Never. A new
            pool has Last.'
        AllowOverlap   = 'Lets the pool share values with another pool in the store. Each can then hand out the same value.'

        WhatIf         = 'Shows which file would be written, and does not write it.'
        Confirm        = 'Asks before making a change.'
    }

    # The reading options come last in the help, with one line each at 80 columns. about_Ranges_Input explains them.
    ParsingCommand          = @{
        Path           = 'Files to read, faster than piping their rows. Takes wildcards.'
        LiteralPath    = 'Like `-Path`, but no character is a wildcard.'
        Property       = 'The columns with values or range text. See about_Ranges_Input.'
        StartProperty  = 'The column with the first value of each range.'
        EndProperty    = 'The column with the last value of each range.'
        SizeProperty   = 'The column with the number of values in each range.'
        MaskProperty   = 'The column with netmasks, wildcard masks or prefix lengths.'
        SkipInvalid    = 'Leaves out bad rows with a warning. Their values then look free.'
        Kind           = 'What the values are, such as Integer, Date, IPAddress or Label.'
        Step           = 'The minutes in one slot of the kind Time. The default is 1.'
        Radix          = 'The base in which integers are written, from 2 to 36.'
        Separator      = 'What stands between the items of a list.'
        RangeSeparator = 'What stands between the two ends of a range.'
        EndExclusive   = 'Reads the end of each range as the first value outside it.'
        Culture        = 'The culture of numbers and dates such as `1.000` or `03/04/2026`.'
        DateFormat     = 'The .NET formats of dates or times, such as `dd/MM/yyyy`.'
        Format         = 'The layout of files or piped lines. By default it is detected.'
        Delimiter      = 'The character between columns. By default it is detected.'
        Encoding       = 'The encoding of files. UTF-8, UTF-16 and Windows-1252 are detected.'
        NoHeader       = 'Says that the first row is data. Give the columns by number.'
        Worksheet      = 'The name of the sheet to read in a workbook.'
        Parser         = 'A script block that makes range text or a row of each line, `$_`.'
    }

    EndsCommand             = @{
        Start = 'The first value of one range. Beside rows or files it is short for `-StartProperty`.'
        End   = 'The last value of that range. Beside rows or files it is short for `-EndProperty`.'
    }

    ChangeSetCommand        = @{
        InputObject = 'Takes what is piped in: the sets to change or, where the set is an argument, the ranges.'
        PassThru    = 'Returns what was changed. A set that was piped in is always passed on.'
    }

    ProbeCommand            = @{
        InputObject = 'Takes what is piped in: the values to look up, or rows that hold them.'
        Property    = 'The column of the piped rows, or else of the files in `-Path`.'
        Range       = 'The ranges to look in: text such as `1-5,9`, a set, ranges or rows.'
        Path        = 'Files that hold the ranges to look in or, where those are an argument, the values to look up. Wildcards are
            allowed.'
        OutFile     = 'Copies the rows to this file, in their order, instead of passing them on. From `-Path` it streams, and lines stay
            as they were written. An existing file is replaced only once the new one is complete.'
        SkipInvalid = 'Leaves out bad values, with one warning instead of an error each.'
    }

    StoreCommand            = @{
        Kind   = 'The result of `New-RangeKind`, where the values have a kind made of script blocks. A store holds no code, so it
            cannot supply such a kind itself.'
        WhatIf = 'Shows what would change, and changes nothing.'
    }

    StoreInputCommand       = @{
        WhatIf = 'Shows what would change, and changes nothing.'
    }

    HoldingsCommand         = @{
        KeyProperty = 'The column of the piped rows that holds the key of each allocation: a name or a script block. A key that holds
            nothing is a NotFound error for that row.'
    }

    UsesCommand             = @{
        Pool          = 'The pool, or its name.'
        Owner         = 'Who uses the values, for rows that do not say.'
        OwnerProperty = 'The column that says who uses the values of each row. Without it or `-Owner`, a column named Owner is used
            if there is one.'
    }

    RegisteringCommand      = @{
        Attribute = 'Values for the fields that the pool declares, as a dictionary, for each row that is registered.'
        Data      = 'Anything else to keep with each allocation. Nested hashtables, arrays, dates and custom objects come back with
            their types.'
    }

    CopyRangeStoreCommand   = @{
        WhatIf = 'Shows what would be copied and which holdings would be lost, and changes nothing.'
    }

    RequestRangeCommand     = @{
        InputObject  = 'Takes the rows that are piped in where `-Pool` is named. Each is one request.'
        SizeProperty = 'The column that holds the number of values for each row: a name or a script block.'
    }

    CompareRangeListCommand = @{
        InputObject = 'Takes what is piped in: rows, with `-ListProperty`, or else whole lists or files.'
        Path        = 'Files to compare. Each is one list, named after the file, unless `-ListProperty` is given. Wildcards are allowed.'
    }

    ConvertToRangeStringCommand = @{
        Format = 'The form of the text: List (the default) is collapsed, Expanded has every member, Cidr has the fewest CIDR
            blocks, and Military has times such as `900/1730`.'
    }

    ExportRangeCommand      = @{
        Path      = 'The file to write. No character is a wildcard.'
        Format    = 'The format to write. The default, Auto, goes by the extension.'
        Delimiter = 'The character to write between columns, in place of the comma.'
    }

    GetRangeAllocationCommand = @{
        WhatIf = 'Shows which file would be written, and does not write it.'
    }

    GetRangeValueCommand    = @{
        Path = 'Files that hold the keys to look up. Wildcards are allowed.'
    }

    ImportRangeCommand      = @{
        InputObject = 'Takes what is piped in: files from `Get-ChildItem`, or their paths.'
        Path        = 'The files to read. Wildcards are allowed.'
    }

    JoinRangeSetCommand     = @{
        Range = 'The sets, one for each argument: a set, range text or a list of rows. The items of a lone array are sets too,
            but beside piped input or `-Path` an array of plain values, such as `80,443`, is one set.'
        Path  = 'Files to read, each as one set. They come after any other sets. Wildcards are allowed.'
    }

    NewIntSpanCommand       = @{
        Kind = 'Only Integer is accepted. Use `New-RangeSet` for other kinds.'
    }

    NewObjectSetCommand     = @{
        InputObject = 'The members: strings, numbers or any objects.'
        Property    = 'A property name or a script block. Objects for which it gives the same value count as one member.'
        Separator   = 'Splits each string into several members. Text is taken literally, and a `[regex]` as a pattern.'
    }

    SaveRangeObjectCommand  = @{
        InputObject = 'What to save. Several piped objects are saved as one list.'
    }

    SetRangePoolCommand     = @{
        Range = 'All the values that the pool is to have from now on.'
    }

    SetRangeValueCommand    = @{
        InputObject = 'Takes what is piped in: the map or, where `-Map` is given, the ranges.'
    }

    ShowRangeCommand        = @{
        GroupBy = 'A column. Each of its values gets a bar of its own.'
        OutFile = 'Writes a self-contained HTML report to this file, instead of drawing in the console.'
    }
}
