#include "system/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <clocale>
#include <cstdlib>
#include <cwchar>

namespace bezkit::system::detail {

std::optional<std::size_t> terminal_width(std::FILE* stream) {
    if (isatty(fileno(stream)) == 0) return std::nullopt;
    if (const char* text = std::getenv("COLUMNS")) {
        if (const long columns = std::strtol(text, nullptr, 10); columns > 0) return columns;
    }
    winsize size{};
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

std::size_t character_width(char32_t character) {
    if (character < 0x80) return 1;
    // Loaded once, because a table asks for each of its characters.
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    locale_t host = uselocale(utf8);
    const int width = wcwidth(static_cast<wchar_t>(character));
    uselocale(host);
    return width < 0 ? 1 : width;
}

}  // namespace bezkit::system::detail
