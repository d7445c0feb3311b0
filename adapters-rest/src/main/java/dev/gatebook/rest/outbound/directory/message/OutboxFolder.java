package dev.gatebook.rest.outbound.directory.message;

import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.directory.message.Sms;
import dev.gatebook.domain.shared.ledger.Owner;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Without a transport for it, each message is a file that only Gatebook's user can read. Its name has its owner, for erasure. */
public final class OutboxFolder implements Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(OutboxFolder.class);
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(SerializationFeature.INDENT_OUTPUT).build();

    private record Message(
            String channel, String to, @Nullable String subject, String text) {}

    private final AtomicBoolean announced = new AtomicBoolean();
    private final Path folder;

    public OutboxFolder(Path folder) {
        this.folder = folder;
    }

    public Mono<Void> keep(Mail mail) {
        return keep(
                mail.id(),
                mail.owner(),
                new Message(
                        "email",
                        mail.to().value(),
                        mail.wording().subject(),
                        mail.wording().text()));
    }

    public Mono<Void> keep(Sms sms) {
        return keep(
                sms.id(),
                sms.owner(),
                new Message("sms", sms.to().value(), null, sms.text().value()));
    }

    private Mono<Void> keep(String id, Owner owner, Message message) {
        return Mono.fromCallable(() -> write(id + "." + owner.name(), message))
                .subscribeOn(Schedulers.boundedElastic())
                .filter(file -> !announced.getAndSet(true))
                .doOnNext(file ->
                        LOG.info("Without an SMTP server or an SMS gateway, each message is a file in {}", folder))
                .then();
    }

    @Override
    public Mono<Void> forget(List<Owner> owners) {
        Set<String> names = owners.stream().map(Owner::name).collect(Collectors.toSet());
        return names.isEmpty()
                ? Mono.empty()
                : Mono.fromCallable(() -> remove(names))
                        .subscribeOn(Schedulers.boundedElastic())
                        .then();
    }

    private Path write(String name, Message message) throws IOException {
        Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));

        Path draft = Files.createTempFile(folder, "." + name + ".", ".tmp");
        Files.write(draft, JSON.writeValueAsBytes(message), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        return Files.move(draft, folder.resolve(name + ".json"), StandardCopyOption.ATOMIC_MOVE);
    }

    private Path remove(Set<String> owners) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    folder,
                    file -> Arrays.stream(file.getFileName().toString().split("\\."))
                            .anyMatch(owners::contains))) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
        }
        return folder;
    }
}
