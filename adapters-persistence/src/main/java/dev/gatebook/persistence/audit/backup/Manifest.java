package dev.gatebook.persistence.audit.backup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The first entry of a backup. The key check tells whether a master key opens it. */
public record Manifest(
        String schema, Instant madeAt, Instant expiresAt, boolean whileServing, String keyCheck, List<String> tables) {
    static final String ENTRY = "manifest.properties";
    private static final String FORMAT = "1";

    public static Manifest of(Path backup) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
            ZipEntry first = zip.getNextEntry();
            Properties fields = new Properties();
            if (first != null && first.getName().equals(ENTRY)) {
                fields.load(new ByteArrayInputStream(zip.readNBytes(64 * 1024)));
            }
            if (!FORMAT.equals(fields.getProperty("format"))) {
                throw new ZipException("it is no backup that this version of Gatebook knows");
            }
            return new Manifest(
                    fields.getProperty("schema", ""),
                    Instant.parse(fields.getProperty("made_at", "")),
                    Instant.parse(fields.getProperty("expires_at", "")),
                    !"false".equals(fields.getProperty("while_serving")),
                    fields.getProperty("key_check", ""),
                    List.of(fields.getProperty("tables", "").split(" ", -1)));
        } catch (DateTimeParseException | IllegalArgumentException damaged) {
            throw new ZipException("its manifest is damaged");
        }
    }

    void writeTo(ZipOutputStream zip) throws IOException {
        Properties fields = new Properties();
        fields.putAll(Map.of(
                "format",
                FORMAT,
                "schema",
                schema,
                "made_at",
                madeAt.toString(),
                "expires_at",
                expiresAt.toString(),
                "while_serving",
                Boolean.toString(whileServing),
                "key_check",
                keyCheck,
                "tables",
                String.join(" ", tables)));
        zip.putNextEntry(new ZipEntry(ENTRY));
        fields.store(zip, null);
    }
}
