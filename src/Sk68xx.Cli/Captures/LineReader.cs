using System.Text;

namespace Sk68xx.Cli;

/// <summary>Reads a text file's lines from its start, in a fixed amount of memory and with no string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private const int LongestLine = 1 << 16;

    private readonly char[] _buffer = new char[LongestLine];
    private readonly StreamReader _text;
    private int _start;
    private int _end;
    private bool _afterReturn;

    public LineReader(Stream file, Encoding encoding)
    {
        file.Position = 0;
        _text = new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: true, LongestLine, leaveOpen: true);
    }

    /// <summary>The line last read, counted from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The line is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        if (_afterReturn && (_start < _end || Refill()) && _buffer[_start] == '\n')
        {
            _start++;
        }

        int length;
        do
        {
            length = _buffer.AsSpan(_start.._end).IndexOfAny('\r', '\n');
        }
        while (length < 0 && Refill());

        bool isLast = length < 0;
        line = _buffer.AsSpan(_start, isLast ? _end - _start : length);
        _afterReturn = !isLast && _buffer[_start + length] == '\r';
        _start = isLast ? _end : _start + length + 1;
        if (isLast && line.IsEmpty)
        {
            return false;
        }

        Number++;
        return true;
    }

    /// <summary>A byte-order mark overrules this. Without one, UTF-16 shows as a zero beside each ASCII character.</summary>
    public static Encoding GuessEncoding(ReadOnlySpan<byte> head)
    {
        return head switch
        {
            [> 0, 0, > 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0, > 0, 0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
    }

    /// <summary>The start of a value from the file, for a message.</summary>
    public static string Quote(ReadOnlySpan<char> value) => value.Length > 40 ? $"'{value[..40]}…'" : $"'{value}'";

    public InvalidDataException Fault(string what) => new($"cannot be read at line {Number}: {what}");

    public void Dispose() => _text.Dispose();

    private bool Refill()
    {
        if (_end - _start == _buffer.Length)
        {
            throw new InvalidDataException($"has a line of over {LongestLine} characters, so it is not a CSV or VCD export. Export the capture again.");
        }

        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        int count = _text.Read(_buffer.AsSpan(_end));
        _end += count;
        return count > 0;
    }
}
