@import dev.gatebook.rest.inbound.console.view.PageModel
@param PageModel page
!{var frame = page.frame(); String group = "";}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"allowEval":false,"allowScriptTags":false,"historyEnabled":false}'>
  <title>${page.screen().title()} · ${frame.place()}</title>
  <link rel="icon" href="/assets/mark.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/assets/console/console.css">
  <script src="/assets/console/console.js" defer></script>
  @if(page.screen().live())
    <script src="/assets/console/htmx.js" defer></script>
  @endif
</head>
<body>
<a class="skip" href="#main">Skip to the page</a>
<header>
  <a class="place" href="/console/-/tenants" title="All tenants and organizations"><img src="/assets/mark.svg" alt="" width="28" height="28"><span>${frame.place()}</span></a>
  <a class="person" href="${frame.accountUrl()}">${frame.person()}</a>
  <a class="short" href="${frame.accountUrl()}">Account</a>
  <form method="post" action="/console">
    <input type="hidden" name="csrf_token" value="${frame.formToken()}">
    <button type="submit" name="sign_out" value="1" class="quiet">Sign out</button>
  </form>
</header>
<nav aria-label="Sections">
  @for(var section : frame.menu())
    @if(!section.group().equals(group))
      !{group = section.group();}
      <p>${group}</p>
    @endif
    <a href="${page.console().link(section.path())}" aria-current="${section.equals(frame.current()) ? "page" : null}">${section.label()}</a>
  @endfor
  @if(!page.console().home().endsWith("/-"))
    <p>Elsewhere</p>
    <a href="/console/-/tenants">All tenants</a>
  @endif
</nav>
<main id="main">
  @if(!frame.hasFactor())
    <p class="nudge">Your account has only a password. <a href="${frame.accountUrl()}#about-factors">Add a second factor</a></p>
  @endif
  <h1>${page.screen().title()}</h1>
  @if(!page.screen().lead().isEmpty())
    <p class="lead">${page.screen().lead()}</p>
  @endif
  @if(page.done() != null)
    <p class="note good" role="status">${page.done()}</p>
  @endif
  @if(page.looseProblem() != null)
    <p class="note bad" role="alert">${page.looseProblem()}</p>
  @endif
  @for(var block : page.results())
    @template.console.block(page = page, block = block)
  @endfor
  !{String live = page.screen().live() ? page.action() : null;}
  <div id="parts" hx-get="${live}" hx-trigger="${live == null ? null : "every 2s"}" hx-select="${live == null ? null : "#parts"}" hx-swap="${live == null ? null : "outerHTML"}">
    @for(var block : page.blocks())
      @template.console.block(page = page, block = block)
    @endfor
  </div>
</main>
</body>
</html>
