use snake::edges::Edges;
use snake::game::{Game, Status};
use snake::position::Direction;

#[test]
fn two_quick_keys_make_a_u_turn() {
    let mut game = Game::new(8, 8, 1).unwrap();
    game.turn(Direction::Up);
    game.turn(Direction::Left);
    game.step();
    game.step();
    assert_eq!(game.status, Status::Playing);
    assert_eq!(game.body()[..2], [1, 3]);
}

#[test]
fn the_edge_is_fatal_unless_it_wraps() {
    for (edges, status) in [(Edges::Walls, Status::Lost), (Edges::Wrap, Status::Playing)] {
        let mut game = Game::new(8, 8, 1).unwrap();
        game.edges = edges;
        (0..6).for_each(|_| game.step());
        assert_eq!(game.status, status);
    }
}

#[test]
fn a_full_board_is_a_win() {
    let mut game = Game::new(6, 4, 7).unwrap();
    while game.status == Status::Playing {
        game.run(1);
    }
    assert_eq!(
        (game.status, game.score(), game.apple()),
        (Status::Won, 21, None)
    );
}

#[test]
fn a_board_with_no_room_for_the_snake_is_refused() {
    assert!(Game::new(3, 8, 1).is_err());
}
