package dev.gatebook.rest.inbound.accounts.transfer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.DataExport;
import dev.gatebook.application.accounts.transfer.ImportStatus;
import dev.gatebook.application.accounts.transfer.UserTransfer;
import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.rest.inbound.shared.envelope.One;
import dev.gatebook.rest.inbound.shared.file.Downloads;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** Everything here streams, so nothing is held whole in memory or left in a file. */
@RestController
@RequestMapping("/api/v1")
class TransferController {
    private static final String NDJSON = MediaType.APPLICATION_NDJSON_VALUE;
    private static final String CSV = "text/csv";

    private final UserTransfer transfer;
    private final DataExport export;
    private final UserFiles files;
    private final Downloads downloads;
    private final JsonMapper json;

    TransferController(
            UserTransfer transfer, DataExport export, UserFiles files, Downloads downloads, JsonMapper json) {
        this.downloads = downloads;
        this.transfer = transfer;
        this.export = export;
        this.files = files;
        this.json = json;
    }

    @RequiresScope({"users:write", "users:bulk"})
    @PostMapping(
            path = "/users/bulk-import",
            consumes = {NDJSON, CSV})
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<ImportStatus>> importUsers(RequestContext context, ServerHttpRequest request) {
        MediaType type = requireNonNull(request.getHeaders().getContentType());
        return transfer.startImport(
                        context,
                        files.read(
                                request.getBody(),
                                type.getSubtype().equals("csv") ? FileFormat.CSV : FileFormat.NDJSON,
                                type.getCharset()))
                .map(One::new);
    }

    @RequiresScope({"users:read", "users:write", "users:bulk"})
    @GetMapping("/users/bulk-import/{id}")
    Mono<One<ImportStatus>> readImport(RequestContext context, @PathVariable JobId id) {
        return transfer.status(context, id).map(One::new);
    }

    @RequiresScope("users:bulk")
    @GetMapping("/users/bulk-export")
    Mono<ResponseEntity<Flux<String>>> exportUsers(
            RequestContext context, AccessRecheck recheck, @RequestParam(defaultValue = "ndjson") String format) {
        FileFormat chosen = Choice.parse(FileFormat.class, "format", format);
        return transfer.export(context, chosen)
                .map(users -> downloads.of("users", chosen, users, UserFiles.EXPORTED, recheck));
    }

    @RequiresScope("users:bulk")
    @GetMapping("/users/{id}/export")
    Mono<ResponseEntity<Flux<String>>> exportUser(
            RequestContext context, AccessRecheck recheck, @PathVariable UserId id) {
        return export.of(context, id).map(found -> {
            String summary = json.writeValueAsString(found.summary());
            Flux<String> entries =
                    found.entries().index((index, entry) -> (index == 0 ? "" : ",") + json.writeValueAsString(entry));
            return downloads.of(
                    id.value() + ".json",
                    MediaType.APPLICATION_JSON_VALUE,
                    entries.startWith("{\"data\":" + summary.substring(0, summary.length() - 1) + ",\"entries\":[")
                            .concatWithValues("]}}"),
                    recheck);
        });
    }

    @RequiresScope("me:read")
    @GetMapping("/me/export")
    Mono<ResponseEntity<Flux<String>>> exportOwnData(RequestContext context, AccessRecheck recheck) {
        return exportUser(context, recheck, context.caller().requireUser().userId());
    }
}
