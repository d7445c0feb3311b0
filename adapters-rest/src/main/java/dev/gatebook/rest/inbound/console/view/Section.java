package dev.gatebook.rest.inbound.console.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/**
 * An entry of the menu, with its pages by their paths. It is there for those who may read its route.
 *
 * @param downloads the route behind each path that answers with a file
 */
public record Section(
        String group,
        String label,
        String path,
        String route,
        Map<String, Function<ConsoleRequest, Mono<Screen>>> pages,
        Map<String, Function<ConsoleRequest, String>> downloads) {

    public static Section of(
            String group, String label, String path, String route, Function<ConsoleRequest, Mono<Screen>> page) {
        return new Section(group, label, path, route, Map.of(path, page), Map.of());
    }

    public Section page(String pattern, Function<ConsoleRequest, Mono<Screen>> page) {
        Map<String, Function<ConsoleRequest, Mono<Screen>>> more = new LinkedHashMap<>(pages);
        more.put(pattern, page);
        return new Section(group, label, path, route, more, downloads);
    }

    public Section download(String pattern, Function<ConsoleRequest, String> file) {
        Map<String, Function<ConsoleRequest, String>> more = new LinkedHashMap<>(downloads);
        more.put(pattern, file);
        return new Section(group, label, path, route, pages, more);
    }

    public boolean isOpenAt(ConsoleRequest console) {
        return route.isEmpty() || console.mayRead(route);
    }
}
