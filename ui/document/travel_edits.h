#pragma once

#include "model/problem.h"

#include <QCoreApplication>

namespace tourwright::ui {

/// The standard travel is the profile with no name.
auto& sourceOf(auto& travel, const std::string& profile) {
    return profile.empty() ? travel.standard : travel.profiles.at(profile);
}

/// Whether any profile goes by an extract or a server, and whether any goes by a server.
bool usesRoads(const Travel& travel);
bool usesServer(const Travel& travel);
/// The address of its server, or nothing.
std::string serverOf(const TravelSource& source);

/// Changes to how travel is worked out, for use within Document::edit(). Each throws an InputError that
/// says why if it cannot be made.
class TravelEdits {
    Q_DECLARE_TR_FUNCTIONS(TravelEdits)

public:
    /// `kind` is an index into TravelSource. A table starts with the figures that coordinates gave, or
    /// else with no roads.
    static void setKind(Problem& problem, const std::string& profile, std::size_t kind);

    static void replaceExtract(Travel& travel, const std::string& missing, const std::string& file);

    /// It starts as a copy of the standard travel.
    static void addProfile(Problem& problem, const std::string& name);
    /// Refuses one that a vehicle uses.
    static void removeProfile(Problem& problem, const std::string& name);

    /// Rebuilds every table for a new list of locations, given as their earlier rows. A location with no
    /// earlier row has no roads yet.
    static void rearrangeMatrices(Travel& travel, const std::vector<std::optional<std::size_t>>& earlierRows);
};

} // namespace tourwright::ui
