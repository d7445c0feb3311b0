package dev.gatebook.rest.inbound.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/**
 * One request for a page, by someone who works here.
 *
 * @param home the path of this tenant's pages, or of the control plane's
 */
public record ConsoleRequest(
        RequestContext context,
        ManagementRoutes routes,
        ServerHttpRequest request,
        String home,
        Map<String, String> variables) {

    public static final Refusal NO_PAGE = Refusal.notFound("not_found", "There is no such page.");
    private static final Pattern ID = Pattern.compile("[a-z]+_\\w+");

    public static String encode(String part) {
        return UriUtils.encode(part, UTF_8);
    }

    /** A route under /api/v1 may leave that out. */
    public static String whole(String route) {
        return route.startsWith("/") ? route : "/api/v1/" + route;
    }

    /** A part of the page's path, ready for a route. */
    public String part(String name) {
        String part = requireNonNull(variables.get(name));
        // A word in an id's place could name another route.
        if (name.equals("id") && !ID.matcher(part).matches()) {
            throw NO_PAGE;
        }
        return encode(part);
    }

    public String query(String name) {
        return requireNonNullElse(request.getQueryParams().getFirst(name), "").strip();
    }

    /** Those of the page's query parameters that are set, for a route. */
    public String passing(String... names) {
        return Arrays.stream(names)
                .filter(name -> !query(name).isEmpty())
                .map(name -> name + "="
                        + encode(Set.of("from", "to", "as_of").contains(name) ? Field.inUtc(query(name)) : query(name)))
                .collect(Collectors.joining("&", "?", ""));
    }

    public String link(String page) {
        return home + "/" + page;
    }

    public boolean may(HttpMethod verb, String route) {
        return routes.permits(context, verb, whole(route));
    }

    public boolean mayRead(String route) {
        return may(HttpMethod.GET, route);
    }

    /** The link, for whoever may read the route. */
    public Stream<Cell> linkIf(String route, String text, String page) {
        return mayRead(route) ? Stream.of(Cell.link(text, link(page))) : Stream.empty();
    }

    public Mono<Item> send(HttpMethod verb, String route, JsonNode body) {
        return routes.call(context, verb, whole(route), body, request)
                .cast(JsonNode.class)
                .map(Item::new)
                .defaultIfEmpty(new Item(NullNode.getInstance()));
    }

    public static Item dataOf(Item answer) {
        return answer.has("data") ? answer.at("data") : answer;
    }

    public Mono<Item> get(String route) {
        return send(HttpMethod.GET, route, NullNode.getInstance()).map(ConsoleRequest::dataOf);
    }

    /** Every page of a short list. Empty for someone who may not read it. */
    public Mono<List<Item>> all(String list) {
        String route = list + (list.contains("?") ? "&" : "?") + "limit=250";
        return !mayRead(route)
                ? Mono.just(List.of())
                : send(HttpMethod.GET, route, NullNode.getInstance())
                        .expand(page -> cursorOf(page).isEmpty()
                                ? Mono.empty()
                                : send(HttpMethod.GET, after(route, cursorOf(page)), NullNode.getInstance()))
                        .flatMapIterable(page -> page.items("data"))
                        .take(1000)
                        .collectList();
    }

    /** One page of a list. It is left out for someone who may not read it, and a bad filter is said in its place. */
    public Mono<Block> table(String title, String route, String whenEmpty, Block.Column... columns) {
        String key = route.replaceFirst("\\?.*", "").replaceFirst(".*/", "") + "_after";
        return !mayRead(route)
                ? Mono.empty()
                : send(HttpMethod.GET, after(route, query(key)), NullNode.getInstance())
                        .<Block>map(page -> {
                            Block.Table table = Block.Table.of(title, page.items("data"), whenEmpty, columns);
                            return new Block.Table(
                                    title,
                                    table.headings(),
                                    table.rows(),
                                    whenEmpty,
                                    query(key).isEmpty() ? null : here(key, ""),
                                    cursorOf(page).isEmpty() ? null : here(key, cursorOf(page)));
                        })
                        .onErrorResume(
                                Refusal.class,
                                refusal -> Mono.just(
                                        new Block.Note(StringUtils.capitalize(refusal.getMessage()), false, null)));
    }

    /** A form that filters this page. */
    public Form filter(String button, Field... fields) {
        return Form.query(
                button,
                Arrays.stream(fields)
                        .map(field -> field.holding(query(field.name())))
                        .toList());
    }

    /** This page with one parameter changed. Empty takes it out. */
    public String here(String name, String value) {
        Map<String, String> query = new LinkedHashMap<>(request.getQueryParams().toSingleValueMap());
        query.remove("done");
        query.put(name, value);
        query.values().removeIf(text -> text == null || text.isEmpty());
        return request.getPath().value()
                + (query.isEmpty()
                        ? ""
                        : query.entrySet().stream()
                                .map(each -> encode(each.getKey()) + "=" + encode(each.getValue()))
                                .collect(Collectors.joining("&", "?", "")));
    }

    private static String after(String route, String cursor) {
        return cursor.isEmpty() ? route : route + (route.contains("?") ? "&" : "?") + "cursor=" + encode(cursor);
    }

    private static String cursorOf(Item page) {
        return page.has("meta") ? page.text("meta.next_cursor") : "";
    }
}
