package dev.gatebook.rest.inbound.console;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.idempotency.Idempotency;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.PageModel;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import dev.gatebook.rest.inbound.console.view.Submission;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.PathContainer;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.node.NullNode;

/** One request within a tenant's pages, or the control plane's. The origin is the one whose sign-in page may be framed. */
record ConsolePageRequest(
        ConsoleRequest console, List<Section> sections, PageModel.Frame frame, String origin, Idempotency idempotency) {
    private static final Refusal REPEATED = Refusal.conflict(
            "already_sent", "This form was already sent, so nothing more was done. Its secret is shown only once.");

    private static final Refusal CLOSED = Refusal.forbidden("insufficient_scope", "Your role does not open this page.");
    private static final Refusal GONE =
            Refusal.conflict("page_changed", "What you acted on has changed or is gone. Go back and reload the page.");
    private static final Map<String, PathPattern> PATTERNS = new ConcurrentHashMap<>();

    Mono<ResponseEntity<Flux<String>>> answer(String page, MultiValueMap<String, String> form) {
        return Mono.defer(() -> find(PathContainer.parsePath("/" + page), form))
                .onErrorResume(Refusal.class, refusal -> Mono.just(refuse(refusal)));
    }

    ResponseEntity<Flux<String>> refuse(Refusal refusal) {
        Screen screen = Screen.of(refusal.kind() == Refusal.Kind.NOT_FOUND ? "Not found" : "That did not work", "");
        return ConsoleReplies.page(
                new PageModel(
                        console,
                        frame,
                        screen,
                        List.of(),
                        List.of(new Block.Note(StringUtils.capitalize(refusal.getMessage()), false, null)),
                        null),
                refusal,
                origin);
    }

    private Mono<ResponseEntity<Flux<String>>> find(PathContainer path, MultiValueMap<String, String> form) {
        boolean posts = console.request().getMethod().equals(HttpMethod.POST);
        if (posts
                && path.value().equals("/users/upload")
                && frame.menu().stream().anyMatch(section -> section.path().equals("users"))) {
            return upload();
        }
        for (Section section : sections) {
            for (Map.Entry<String, Function<ConsoleRequest, String>> download :
                    section.downloads().entrySet()) {
                ConsolePageRequest found = within(section, download.getKey(), path);
                if (found != null) {
                    return console.routes()
                            .call(
                                    console.context(),
                                    HttpMethod.GET,
                                    ConsoleRequest.whole(download.getValue().apply(found.console)),
                                    NullNode.getInstance(),
                                    console.request())
                            .map(ConsoleReplies::download);
                }
            }
            for (Map.Entry<String, Function<ConsoleRequest, Mono<Screen>>> page :
                    section.pages().entrySet()) {
                ConsolePageRequest found = within(section, page.getKey(), path);
                if (found != null) {
                    return posts
                            ? found.submit(page.getValue(), form)
                            : found.draw(page.getValue(), List.of(), null)
                                    .map(drawn -> ConsoleReplies.page(drawn, null, origin));
                }
            }
        }
        throw ConsoleRequest.NO_PAGE;
    }

    /** Null if the pattern is another page's. */
    private @Nullable ConsolePageRequest within(Section section, String pattern, PathContainer path) {
        PathPattern.PathMatchInfo match = PATTERNS.computeIfAbsent(
                        "/" + pattern, PathPatternParser.defaultInstance::parse)
                .matchAndExtract(path);
        if (match == null) {
            return null;
        }
        if (!section.isOpenAt(console)) {
            throw CLOSED;
        }
        return new ConsolePageRequest(
                new ConsoleRequest(
                        console.context(),
                        console.routes(),
                        console.request(),
                        console.home(),
                        match.getUriVariables()),
                sections,
                new PageModel.Frame(
                        frame.place(),
                        frame.menu(),
                        section,
                        frame.person(),
                        frame.hasFactor(),
                        frame.accountUrl(),
                        frame.formToken()),
                origin,
                idempotency);
    }

    private Mono<PageModel> draw(
            Function<ConsoleRequest, Mono<Screen>> page, List<Block> results, @Nullable Submission submission) {
        return page.apply(console)
                .flatMap(screen -> Flux.<Block>concat(screen.parts())
                        .collectList()
                        .map(blocks -> new PageModel(console, frame, screen, results, blocks, submission)));
    }

    private Mono<ResponseEntity<Flux<String>>> submit(
            Function<ConsoleRequest, Mono<Screen>> page, MultiValueMap<String, String> posted) {
        return draw(page, List.of(), null).flatMap(before -> {
            Form form = before.blocks().stream()
                    .flatMap(Block::forms)
                    .filter(each -> !each.isQuery() && each.id().equals(posted.getFirst(Submission.FORM)))
                    .findFirst()
                    .orElseThrow(() -> GONE);
            Submission submission = new Submission(form, posted, null);
            return send(submission)
                    .flatMap(answer -> succeed(before, submission, ConsoleRequest.dataOf(answer)))
                    .onErrorResume(
                            Refusal.class,
                            refusal -> Mono.just(
                                    before.shows(form)
                                            ? ConsoleReplies.page(
                                                    new PageModel(
                                                            console,
                                                            frame,
                                                            before.screen(),
                                                            List.of(),
                                                            before.blocks(),
                                                            submission.refused(refusal)),
                                                    refusal,
                                                    origin)
                                            : refuse(refusal)));
        });
    }

    private Mono<Item> send(Submission submission) {
        Form form = submission.form();
        Mono<Item> sending = Mono.defer(() -> console.send(form.verb(), submission.route(), submission.body()));
        return !form.isOnceOnly()
                ? sending
                : Mono.defer(() -> idempotency.begin(
                                console.context(),
                                form.id(),
                                requireNonNullElse(submission.posted().getFirst(Submission.ONCE), "")))
                        .onErrorMap(
                                failure ->
                                        failure instanceof Refusal refusal && refusal.kind() == Refusal.Kind.CONFLICT,
                                taken -> REPEATED)
                        .then(sending);
    }

    /** A result is shown with nothing read again, so that no failure can lose a secret. */
    private Mono<ResponseEntity<Flux<String>>> succeed(PageModel before, Submission submission, Item answer) {
        Form form = submission.form();
        if (form.result() != null) {
            // A form that makes something gives way to its result. One that only asks stays, for another try.
            List<Block> kept = form.destination() == null
                    ? before.blocks()
                    : List.of(new Block.Tools(
                            List.of(Cell.link("Continue", form.destination().apply(answer))), List.of()));
            return Mono.just(ConsoleReplies.page(
                    new PageModel(
                            console,
                            frame,
                            before.screen().liveIf(false),
                            form.result().apply(answer),
                            kept,
                            submission),
                    null,
                    origin));
        }
        String done = form.verb().name().toLowerCase(Locale.ROOT);
        return Mono.just(ConsoleReplies.redirect(
                form.destination() == null
                        ? console.here("done", done)
                        : form.destination().apply(answer) + "?done=" + done));
    }

    /** For the page's script: the place to go on to, or what was wrong, as plain text. */
    private Mono<ResponseEntity<Flux<String>>> upload() {
        return console.send(HttpMethod.POST, "users/bulk-import", NullNode.getInstance())
                .<ResponseEntity<Flux<String>>>map(
                        job -> ConsoleReplies.text(202, console.link("users/import/" + job.text("data.id"))))
                .onErrorResume(
                        Refusal.class,
                        refusal -> Mono.just(ConsoleReplies.text(refusal.kind().status(), refusal.getMessage())));
    }
}
