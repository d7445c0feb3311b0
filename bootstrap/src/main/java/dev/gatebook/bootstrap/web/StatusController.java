package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Reads;
import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** Routes about the server itself, which belong to no tenant. */
@RestController
class StatusController {
    private final Reads reads;
    private final String openApi;

    record Health(String status) {}

    StatusController(Reads reads) throws IOException {
        this.reads = reads;
        this.openApi = new ClassPathResource("openapi.json").getContentAsString(UTF_8);
    }

    @PublicRoute
    @GetMapping("/health/live")
    Health live() {
        return new Health("ok");
    }

    @PublicRoute
    @GetMapping("/health/ready")
    Mono<Health> ready() {
        return reads.isReachable()
                .flatMap(reachable -> reachable ? Mono.just(live()) : Mono.error(Database.UNAVAILABLE));
    }

    @PublicRoute
    @GetMapping(path = "/openapi.json", produces = MediaType.APPLICATION_JSON_VALUE)
    String openApi() {
        return openApi;
    }
}
