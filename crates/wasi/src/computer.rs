use connect_four::game::Game;
use connect_four::opponent::{Level, guess};
use connect_four::solver::notation;
use connect_four::tile::Player;
use std::time::UNIX_EPOCH;

/// Makes Yellow's move, if Yellow has one to make.
pub fn reply(game: &mut Game) {
    if game.turn() != Player::Yellow || game.outcome().is_some() {
        return;
    }
    let seed = UNIX_EPOCH.elapsed().map_or(0, |time| time.subsec_micros());
    let position = notation(game.moves()).parse().expect("the game goes on");
    let col = guess(position, Level::Medium, seed).expect("a column has room");
    game.play(col).expect("the move is legal");
    println!("Yellow plays column {}.", col + 1);
}
