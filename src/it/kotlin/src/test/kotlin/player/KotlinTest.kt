package player

import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonTypeName
import com.fasterxml.jackson.module.kotlin.KotlinFeature
import com.fasterxml.jackson.module.kotlin.kotlinModule
import com.fasterxml.jackson.module.kotlin.readValue
import io.confl.document.ConflDocument
import io.confl.jackson.ConflMapper
import io.confl.jackson.bind.ByteSize
import io.confl.jackson.bind.ConflBindException
import io.confl.jackson.bind.ConflComment
import io.confl.jackson.bind.ConflProperty
import io.confl.jackson.bind.UnknownKeysException
import java.time.Duration
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

data class Server(val host: String, val port: Int = 80, val tags: List<String> = emptyList())

data class App(
    @ConflComment("What users see.") val name: String,
    val maxConnections: Int = 10,
    val timeout: Duration = Duration.ofSeconds(30),
    @ConflProperty("cache") val cacheSize: ByteSize? = null,
    val server: List<Server> = emptyList(),
)

class Settings {
    @ConflComment("From 0 to 10.")
    var volume = 5
    var name = "x"
    var isMuted = false
    var recent = mutableListOf("intro")
}

data class Track(val title: String, val isLive: Boolean = false) {
    var rating = 3
    lateinit var album: String
}

class Strict {
    @JsonProperty(required = true)
    var token = ""
}

@JvmInline value class Port(val number: Int)

data class Endpoint(val port: Port, val fallback: Port? = null)

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
sealed interface Step {
    @JsonTypeName("copy") data class Copy(val from: String, val deep: Boolean = true) : Step

    @JsonTypeName("clean") data object Clean : Step
}

data class Job(val step: List<Step>)

data class Numbers(val count: UInt, val range: IntRange, val pair: Pair<String, Int>)

data class Lists(val names: Sequence<String>, val pattern: Regex)

class KotlinTest {
    private val mapper = ConflMapper.builder().addModule(kotlinModule()).build()

    @Test
    fun `a data class takes relaxed keys, units, repeats and its defaults`() {
        val app: App = mapper.readValue("name shop; max_connections 1_000; cache 64mb; server { host a }; server { host b; port 1; tags t }")

        assertThat(app)
            .isEqualTo(App("shop", 1000, cacheSize = ByteSize.parse("64mb"), server = listOf(Server("a"), Server("b", 1, listOf("t")))))
    }

    @Test
    fun `var properties keep their defaults`() {
        val settings: Settings = mapper.readValue("volume 7")

        assertThat(listOf(settings.volume, settings.name, settings.isMuted, settings.recent))
            .containsExactly(7, "x", false, listOf("intro"))
    }

    @Test
    fun `body properties of a data class keep their defaults`() {
        val track: Track = mapper.readValue("title a; is_live on; album b")

        assertThat(listOf(track.isLive, track.rating, track.album)).containsExactly(true, 3, "b")
    }

    @Test
    fun `a key that the user requires is still required`() {
        assertThat(assertThrows<ConflBindException> { mapper.readValue<Strict>("") })
            .hasMessageContaining("token is missing")
    }

    @Test
    fun `a missing parameter is named, with the typo that caused it`() {
        assertThat(assertThrows<ConflBindException> { mapper.readValue<App>("name a\nserver { hots b }") })
            .hasMessageContainingAll("line 2", "host is missing", "did you mean host?")
    }

    @Test
    fun `null for a parameter that cannot be null is reported at its key`() {
        val failure = assertThrows<ConflBindException> { mapper.readValue<App>("timeout 1s\n\nname = null") }

        assertThat(failure.location.lineNr).isEqualTo(3)
        assertThat(failure).hasMessageContaining("name").hasMessageNotContaining("missing")
    }

    @Test
    fun `the module's null features hold`() {
        val forgiving = ConflMapper.builder().addModule(kotlinModule { enable(KotlinFeature.NullIsSameAsDefault) }).build()
        assertThat(forgiving.readValue<Server>("host a; tags null")).isEqualTo(Server("a"))

        val filling = ConflMapper.builder().addModule(kotlinModule { enable(KotlinFeature.NullToEmptyCollection) }).build()
        assertThat(filling.readValue<Job>("")).isEqualTo(Job(emptyList()))
    }

    @Test
    fun `unknown keys are listed`() {
        assertThat(assertThrows<UnknownKeysException> { mapper.readValue<Settings>("volme 1; nme a") })
            .hasMessageContainingAll("did you mean volume?", "did you mean name?")
    }

    @Test
    fun `comments are written from parameters and properties`() {
        assertThat(mapper.writeValueAsString(App("a", cacheSize = ByteSize.parse("1k"))))
            .contains("# What users see.\nname = \"a\"\n", "cache = 1KiB\n")
        assertThat(mapper.writeValueAsString(Settings())).contains("# From 0 to 10.\nvolume = 5\n")
    }

    @Test
    fun `an isX property reads back`() {
        val text = mapper.writeValueAsString(Settings().apply { isMuted = true })

        assertThat(mapper.readValue<Settings>(text).isMuted).isTrue()
    }

    @Test
    fun `update changes var properties and adds no default`() {
        val document = ConflDocument.parse("volume 7  # loud\n")
        val settings: Settings = mapper.readValue(document.toString())
        settings.volume = 8
        settings.isMuted = true

        assertThat(mapper.update(document, settings)).hasToString("volume 8  # loud\nisMuted true\n")
    }

    @Test
    fun `update takes a copy of a data class`() {
        val document = ConflDocument.parse("name shop\n\n# the first\nserver { host a }\n")
        val app: App = mapper.readValue(document.toString())

        mapper.update(document, app.copy(server = listOf(Server("b"))))

        assertThat(document).hasToString("name shop\n\n# the first\nserver { host b }\n")
    }

    @Test
    fun `value classes, sealed types and Kotlin's own types read back`() {
        val job: Job = mapper.readValue("step copy { from a }\nstep clean { }")
        assertThat(job).isEqualTo(Job(listOf(Step.Copy("a"), Step.Clean)))
        assertThat(mapper.readValue<Endpoint>("port 0x50")).isEqualTo(Endpoint(Port(80)))

        for (value in listOf(job, Endpoint(Port(1), Port(2)), Numbers(4_000_000_000u, 1..3, "a" to 1))) {
            assertThat(mapper.readValue(mapper.writeValueAsString(value), value.javaClass)).isEqualTo(value)
            val updated = mapper.update(ConflDocument.parse(""), value).toString()
            assertThat(mapper.readValue(updated, value.javaClass)).isEqualTo(value)
        }

        val lists: Lists = mapper.readValue("names [a, b]; pattern 'a+'")
        assertThat(lists.names.toList() + lists.pattern.pattern).containsExactly("a", "b", "a+")
    }
}
