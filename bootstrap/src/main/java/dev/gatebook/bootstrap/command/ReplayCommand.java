package dev.gatebook.bootstrap.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
        name = "replay",
        description = "Prints a tenant's history, oldest first, with one entry of JSON on each line.",
        sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
    private static final int PAGE = 250;

    @Option(names = "--tenant", paramLabel = "SLUG", description = "The tenant. Default: the key's own.")
    @Nullable
    String tenant;

    @Option(
            names = "--target",
            paramLabel = "ID",
            description = "Only the entries about this, such as usr_… or document:42.")
    @Nullable
    String target;

    @Option(
            names = "--type",
            paramLabel = "TYPES",
            description = "Only these types, with commas between. One that ends in * is a prefix.")
    @Nullable
    String type;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Only the entries from this time on, such as 2026-01-15 or 2026-01-15T10:00:00Z.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Only the entries up to this time.")
    @Nullable
    String to;

    @Mixin
    private ServerOptions server = new ServerOptions();

    @Override
    public Integer call() throws InterruptedException {
        Api api = server.forTenant(tenant);
        String path = "/api/v1/audit/events?order=asc&limit=" + PAGE + parameter("target_id", target)
                + parameter("type", type) + parameter("from", from) + parameter("to", to);
        String cursor = null;
        JsonNode page;
        do {
            page = api.get(path + parameter("cursor", cursor));
            String lines =
                    page.path("data").valueStream().map(entry -> entry + "\n").collect(Collectors.joining());
            System.out.writeBytes(lines.getBytes(UTF_8));
            cursor = page.at("/meta/next_cursor").asString();
        } while (page.path("data").size() == PAGE && !System.out.checkError());
        return System.out.checkError() ? 1 : 0;
    }

    private static String parameter(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
