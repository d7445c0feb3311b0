package dev.gatebook.persistence.shared.embedded;

import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.DigestUtils;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL programs that the jar carries. */
final class Binaries {
    private Binaries() {}

    /** The folder of the programs. It is named after the archive's checksum, so a newer jar unpacks its own. */
    static Path unpackInto(Path home) throws IOException {
        byte[] archive = archive();
        Path target =
                home.resolve("programs-" + DigestUtils.md5DigestAsHex(archive).substring(0, 8));
        if (!Files.isDirectory(target)) {
            Path draft = home.resolve("programs.new");
            FileSystemUtils.deleteRecursively(draft);
            try (TarArchiveInputStream tar =
                    new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    unpack(tar, entry, draft);
                }
            }
            PrivateFiles.rename(draft, target);
        }
        return target.resolve("bin");
    }

    private static byte[] archive() throws IOException {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        // The archive for macOS serves both of its processors.
        String platform = system.startsWith("Mac")
                ? "darwin-x86_64"
                : system.toLowerCase(Locale.ROOT) + "-"
                        + (processor.equals("aarch64") ? "arm_64" : processor.replace("amd64", "x86_64"));
        try (InputStream archive = Binaries.class.getResourceAsStream("/postgres-" + platform + ".txz")) {
            if (archive == null) {
                throw new CannotStart("This jar has no embedded PostgreSQL for " + system + " on " + processor
                        + ", so set GATEBOOK_DATABASE_URL.");
            }
            return archive.readAllBytes();
        }
    }

    private static void unpack(InputStream tar, TarArchiveEntry entry, Path folder) throws IOException {
        if (entry.isDirectory()) {
            return;
        }
        Path file = entry.resolveIn(folder);
        Files.createDirectories(file.getParent());
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else {
            Files.copy(tar, file);
            Files.setPosixFilePermissions(
                    file,
                    PosixFilePermissions.fromString(
                            (entry.getMode() & 0b001_000_000) == 0 ? "rw-r--r--" : "rwxr-xr-x"));
        }
    }
}
