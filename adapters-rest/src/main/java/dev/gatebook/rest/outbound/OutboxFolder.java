package dev.gatebook.rest.outbound;

import dev.gatebook.application.message.Mail;
import dev.gatebook.application.message.MailTransport;
import dev.gatebook.domain.ledger.Owner;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Without a mail server, each message is a file that only Gatebook's user can read. Its name has its owner, for erasure. */
public final class OutboxFolder implements MailTransport {
    private static final Logger LOG = LoggerFactory.getLogger(OutboxFolder.class);
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(SerializationFeature.INDENT_OUTPUT).build();

    private record Message(String channel, String to, String subject, String text) {}

    private final AtomicBoolean announced = new AtomicBoolean();
    private final Path folder;

    public OutboxFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public Mono<Void> send(Mail mail) {
        return Mono.fromCallable(() -> write(mail))
                .subscribeOn(Schedulers.boundedElastic())
                .filter(file -> !announced.getAndSet(true))
                .doOnNext(file -> LOG.info("No SMTP server is set, so each mail is a file in {}", folder))
                .then();
    }

    @Override
    public Mono<Void> forget(List<Owner> owners) {
        return Flux.fromIterable(owners)
                .concatMap(owner -> Mono.fromCallable(() -> remove(owner)).subscribeOn(Schedulers.boundedElastic()))
                .then();
    }

    private Path write(Mail mail) throws IOException {
        Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        String name = mail.id() + "." + mail.owner().name();
        Path draft = Files.createTempFile(folder, "." + name + ".", ".tmp");
        Files.write(
                draft,
                JSON.writeValueAsBytes(new Message(
                        "email",
                        mail.to().value(),
                        mail.letter().subject(),
                        mail.letter().text())),
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
        return Files.move(draft, folder.resolve(name + ".json"), StandardCopyOption.ATOMIC_MOVE);
    }

    private Owner remove(Owner owner) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    folder, file -> file.getFileName().toString().contains("." + owner.name() + "."))) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
        }
        return owner;
    }
}
