# The descriptions of parameters that several cmdlets share, which Docs.ps1 writes into the pages.
# They are listed by C# class. A cmdlet gets the text of its own class, or else of its nearest base class.
# A parameter that is not found here is described in its page.
@{
    RangesCommand           = @{
        InputObject    = 'Takes what is piped in: range text, values, sets, ranges, or rows with columns.'
        Range          = 'The ranges, where they are not piped in or read from a file: text such as `1-5,9`, values, sets, ranges or
            rows. Empty text is an empty list, and `$null` is an error.'

        Property       = 'The column that holds a value or range text: a name, a script block or, in a file, a number from 1. Without
            any column parameter, columns are found by names such as Start and End, From and To, or Range.'
        StartProperty  = 'The column that holds the first value of each range: a name, a script block or, in a file, a number from 1.'
        EndProperty    = 'The column that holds the last value of each range. It goes with `-StartProperty`.'
        SizeProperty   = 'The column that holds the number of values in each range. It goes with `-StartProperty`.'
        MaskProperty   = 'The column of netmasks, wildcard masks or prefix lengths.'
        GroupBy        = 'A column. The rows of each of its values are worked on separately, and the results carry that value as `Group`.'
        SkipInvalid    = 'Leaves out rows that cannot be read, with one warning that counts them. The values of such a row then look free.'

        Kind           = 'What the values are: Integer, Date, Time, DateTime, IPAddress, MacAddress, Label, or a result of `New-RangeKind`.
            The default is the kind of a set in the call, or else what the input looks like.'
        Step           = 'The minutes in one slot of the kind Time. The default is 1. Giving it implies `-Kind Time`.'
        Radix          = 'The base in which integers are written in the input, from 2 to 36. With 16, hexadecimal needs no `0x`.'
        Separator      = 'What stands between items in the input, in place of commas, semicolons and white space. Text is taken
            literally, and a `[regex]` as a pattern.'
        RangeSeparator = 'What stands between the two ends of a range in the input, in place of `-`, `..` and `to`. Text is taken
            literally, and a `[regex]` as a pattern.'
        EndExclusive   = 'Reads the end of each range in the input as the first value outside it. Results always include their end.'
        Culture        = 'The culture in which to read numbers and dates that would be ambiguous, such as `1.000` or `03/04/2026`.'
        DateFormat     = 'One or more .NET formats in which to read dates, such as `dd/MM/yyyy`.'

        Path           = 'Files to read the input from, which is faster than piping in their rows. Wildcards are allowed.'
        LiteralPath    = 'Like `-Path`, but no character is a wildcard.'
        Format         = 'How the input files are laid out. The default, Auto, goes by extension and content. Csv is a table with any
            delimiter, Aligned a table with spaces between its columns, and Text has range text on each line.'
        Delimiter      = 'The character between the columns of an input file. By default it is detected.'
        Encoding       = 'The encoding of the input files: a name such as `utf8` or `windows-1251`, the number of a code page, or an
            Encoding object. UTF-8, UTF-16 and Windows-1252 are detected without it.'
        NoHeader       = 'Says that the first row of an input file is data. Give the columns by number.'
        Worksheet      = 'The name of the sheet to read in an xlsx file.'
        Parser         = 'A script block for files in a format of their own. It gets each line as `$_`, and returns range text or a row,
            or nothing to skip the line.'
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

    ChangeSetCommand        = @{
        InputObject = 'Takes what is piped in: the sets to change or, where the set is an argument, the ranges.'
        PassThru    = 'Returns what was changed. A set that was piped in is always passed on.'
    }

    ProbeCommand            = @{
        InputObject = 'Takes what is piped in: the values to look up, or rows that hold them.'
        Property    = 'The column of the piped objects that holds the value to look up: a name or a script block. With nothing piped
            in, it is a column of the file in `-Path`, and may be a number from 1.'
        Range       = 'The ranges to look in: text such as `1-5,9`, a set, ranges or rows.'
        Path        = 'Files that hold the ranges to look in or, where those are an argument, the values to look up. Wildcards are
            allowed.'
        SkipInvalid = 'Leaves out values that cannot be read, with one warning that counts them instead of an error for each.'
    }

    StoreCommand            = @{
        Kind   = 'The result of `New-RangeKind`, where the values have a kind made of script blocks. A store holds no code, so it
            cannot supply such a kind itself.'
        WhatIf = 'Shows what would change, and changes nothing.'
    }

    StoreInputCommand       = @{
        WhatIf = 'Shows what would change, and changes nothing.'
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
