@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.ProblemPage
@param ProblemPage page
!{var style = page.style();}
@template.layout(title = Text.of("problem.title"), style = style, content = @`
  <p class="lead">${style.say("problem.lead")}</p>
  <dl>
    <dt>${style.say("problem.cause")}</dt><dd><span role="alert">${style.say(page.message())}</span></dd>
    <dt>${style.say("problem.error")}</dt><dd><code>${page.code()}</code></dd>
    <dt>${style.say("problem.request")}</dt><dd><code>${page.requestId()}</code></dd>
  </dl>
`)
