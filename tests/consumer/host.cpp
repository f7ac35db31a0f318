#include <bezkit/bezkit.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <gp_Circ.hxx>

#include <iostream>

int main(int argc, char** argv) try {
    namespace commands = bezkit::commands;
    for (const commands::Command& command : commands::table()) {
        std::cout << command.name << ": " << command.summary << '\n';
    }

    const TopoDS_Shape circle = BRepBuilderAPI_MakeEdge(gp_Circ(gp::XOY(), 10));
    const commands::Result result =
        run(commands::find("split"), circle, {{"at", "0.25,0.5"}, {"relative", true}});
    const TopoDS_Shape arcs = bezkit::occt::to_shape(result.document);
    std::cout << "a circle in " << arcs.NbChildren() << " arcs\n";

    if (argc == 3) std::cout << to_text(bezkit::formats::convert(argv[1], argv[2]));
} catch (const bezkit::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
