package dev.gatebook.rest.inbound.accounts.transfer;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file's characters, with the line that it has reached and a limit on the length of one row. */
final class FileText extends Reader {
    static final int MAX_ROW = 128 * 1024;

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    private final InputStream bytes;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(16 * 1024).flip();
    private final CharBuffer decoded = CharBuffer.allocate(16 * 1024).flip();
    private boolean ended;
    private char last;
    private long line = 1;
    private int sinceRowStart;

    /** What the first bytes show wins over the declared character set. With neither, the file is UTF-8. */
    FileText(InputStream source, @Nullable Charset declared) throws IOException {
        this.bytes = source;
        byte[] start = source.readNBytes(4);
        undecoded.clear().put(start).flip();
        this.decoder = charsetOf(HexFormat.of().formatHex(start), declared).newDecoder();
    }

    long line() {
        return line;
    }

    /** Answers with the length of the row before. */
    int startRow() {
        int length = sinceRowStart;
        sinceRowStart = 0;
        return length;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int next = read(); next != '\n'; next = read()) {
            if (next < 0) {
                return text.isEmpty() ? null : text.toString();
            }
            text.append((char) next);
        }
        return text.toString();
    }

    /** Every kind of line end reads as a line feed. A byte-order mark is dropped, also where two files were joined. */
    @Override
    public int read() throws IOException {
        while (decoded.hasRemaining() || fill()) {
            char previous = last;
            last = decoded.get();
            if (++sinceRowStart > MAX_ROW) {
                throw UserFiles.unreadable(line, "ends a row of over 128 KiB. Is a quotation mark left open?");
            }
            if (last == '\r' || (last == '\n' && previous != '\r')) {
                line++;
                return '\n';
            }
            if (last != '\n' && last != '\uFEFF') {
                return last;
            }
        }
        return -1;
    }

    /** Never past a line's end, so that a reader on top does not run ahead of {@link #line}. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        for (int next = 0; count < length && next != '\n'; ) {
            next = read();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count++] = (char) next;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** A bad byte is reported only once all before it is read, so the line is right. */
    private boolean fill() throws IOException {
        decoded.clear();
        while (true) {
            CoderResult result = decoder.decode(undecoded, decoded, ended);
            if (result.isError() && decoded.position() == 0) {
                throw UserFiles.unreadable(
                        line,
                        "is not " + decoder.charset().name()
                                + " text. Save the file as UTF-8, or name its encoding, as in charset=windows-1252.");
            }
            if (decoded.position() > 0 || ended) {
                return decoded.flip().hasRemaining();
            }
            undecoded.compact();
            int count = bytes.read(undecoded.array(), undecoded.position(), undecoded.remaining());
            ended = count < 0;
            undecoded.position(undecoded.position() + Math.max(count, 0)).flip();
        }
    }

    private static Charset charsetOf(String start, @Nullable Charset declared) {
        if (start.startsWith("504b0304") || start.startsWith("d0cf11e0") || start.startsWith("1f8b")) {
            throw UserFiles.unreadable(1, "starts a workbook or an archive. Send the users as CSV or NDJSON text.");
        }
        if (start.matches("fffe0000|..000000")) {
            return UTF_32LE;
        }
        if (start.matches("0000feff|000000..")) {
            return UTF_32BE;
        }
        if (start.matches("fffe.*|..00..00")) {
            return UTF_16LE;
        }
        if (start.matches("feff.*|00..00..")) {
            return UTF_16BE;
        }
        return declared == null || start.startsWith("efbbbf") ? UTF_8 : declared;
    }
}
